package org.vitrine.places;

/** @param region the state or province; may be empty */
public record Town(String name, String region, String country, float latitude, float longitude, int population) {}
