package org.vitrine.plugins.api;

/** @param codeName the module's name, as in {@code org.example.source.tar} */
public record Plugin(String codeName, String displayName, String version, boolean enabled) {}
