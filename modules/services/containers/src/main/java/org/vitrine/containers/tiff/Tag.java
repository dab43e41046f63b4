package org.vitrine.containers.tiff;

/** The directory entries that are read. */
public enum Tag {
    RW2_PREVIEW(0x2e),
    SUBFILE_TYPE(254),
    WIDTH(256),
    HEIGHT(257),
    BITS_PER_SAMPLE(258),
    COMPRESSION(259),
    PHOTOMETRIC(262),
    FILL_ORDER(266),
    DESCRIPTION(270),
    MAKE(271),
    STRIP_OFFSETS(273),
    ORIENTATION(274),
    SAMPLES_PER_PIXEL(277),
    ROWS_PER_STRIP(278),
    STRIP_LENGTHS(279),
    X_RESOLUTION(282),
    Y_RESOLUTION(283),
    PLANAR_CONFIGURATION(284),
    RESOLUTION_UNIT(296),
    PREDICTOR(317),
    COLOUR_MAP(320),
    TILE_WIDTH(322),
    TILE_HEIGHT(323),
    TILE_OFFSETS(324),
    TILE_LENGTHS(325),
    SUB_IFDS(330),
    EXTRA_SAMPLES(338),
    SAMPLE_FORMAT(339),
    JPEG_TABLES(347),
    JPEG_OFFSET(513),
    JPEG_LENGTH(514),

    XMP(700),
    EXIF(34665),
    ICC_PROFILE(34675),
    MAKER_NOTE(37500),
    MPF_ENTRIES(45058),
    DNG_VERSION(50706),
    OLYMPUS_CAMERA_SETTINGS(0x2020),
    OLYMPUS_PREVIEW_OFFSET(0x101),
    OLYMPUS_PREVIEW_LENGTH(0x102),
    NIKON_PREVIEW(0x11);

    private final int number;

    Tag(int number) {
        this.number = number;
    }

    int number() {
        return number;
    }
}
