package org.vitrine.catalog.api;

/** What a new sidecar is called. A base name that another file shares is never taken. The names are stored. */
public enum SidecarNaming {
    /** By the base name for a RAW file, and by the whole name for others. */
    BY_FORMAT,
    /** photo.jpg.xmp, as darktable and digiKam do. */
    WHOLE_NAME,
    /** photo.xmp, as Adobe's programs do. */
    BASE_NAME
}
