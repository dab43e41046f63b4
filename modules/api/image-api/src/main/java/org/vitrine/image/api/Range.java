package org.vitrine.image.api;

/** The sample values that show as black and as white. */
public record Range(double min, double max) {}
