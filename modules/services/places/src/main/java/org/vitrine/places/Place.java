package org.vitrine.places;

import java.util.List;

/**
 * Where a position is.
 *
 * @param title such as "Lisbon, Portugal"
 * @param otherNames its region, and the suburb or parish if it lies in one
 */
public record Place(String title, List<String> otherNames) {}
