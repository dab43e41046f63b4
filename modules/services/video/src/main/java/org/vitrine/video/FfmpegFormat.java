package org.vitrine.video;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vitrine.image.api.ImageFormat;

/** The only formats that ffmpeg is allowed to read. Others, such as playlists, can name further files and hosts. */
public enum FfmpegFormat {
    MP4("mov", "video/mp4", "MP4", "mp4", "m4v", "3gp"),
    MOV("mov", "video/quicktime", "MOV", "mov"),
    MKV("matroska", "video/x-matroska", "MKV", "mkv"),
    WEBM("matroska", "video/webm", "WebM", "webm"),
    AVI("avi", "video/x-msvideo", "AVI", "avi"),
    MTS("mpegts", "video/mp2t", "MTS", "mts", "m2ts"),
    MPEG("mpeg", "video/mpeg", "MPEG", "mpg", "mpeg"),
    ICO("ico", "image/vnd.microsoft.icon", "ICO", "ico"),
    TGA("image2", "image/x-tga", "TGA", "tga");

    private static final Pattern MOVIE_BRAND =
            Pattern.compile("iso.|mp4.|avc1|M4V.|3g..|MSNV|XAVC|dash|mmp4|CAEP|niko");
    private static final Pattern STILL_BRAND = Pattern.compile("hei.|hev.|mif1|msf1|avi[fs]|crx ");
    private static final Pattern OLD_QUICKTIME = Pattern.compile("moov|mdat|wide|free|skip|pnot");
    private static final Set<Integer> TGA_IMAGE_TYPES = Set.of(1, 2, 3, 9, 10, 11);
    private static final int TS_PACKET_BYTES = 188;
    private static final int TS_TIME_CODE_BYTES = 4;
    private static final int SHORTEST_HEADER = 18;

    private final String demuxer;

    @SuppressWarnings("ImmutableEnumChecker") // The record copies its list.
    private final ImageFormat format;

    FfmpegFormat(String demuxer, String contentType, String name, String... extensions) {
        this.demuxer = demuxer;
        format = ImageFormat.of(name, contentType, extensions);
    }

    /** @param extension in lower case: it alone marks a TGA, and an MP4 of an unknown brand */
    public static Optional<FfmpegFormat> identify(byte[] header, String extension) {
        if (header.length < SHORTEST_HEADER) {
            return Optional.empty();
        }
        String start = new String(header, StandardCharsets.ISO_8859_1);
        String box = start.substring(4, 8);
        String brand = start.substring(8, 12);
        boolean namedMovie = MP4.format.extensions().contains(extension)
                || MOV.format.extensions().contains(extension);
        if (box.equals("ftyp") && !STILL_BRAND.matcher(brand).matches()) {
            return brand.equals("qt  ")
                    ? Optional.of(MOV)
                    : onlyIf(namedMovie || MOVIE_BRAND.matcher(brand).matches(), MP4);
        } else if (namedMovie && OLD_QUICKTIME.matcher(box).matches()) {
            return Optional.of(MOV);
        } else if (start.startsWith("\u001aE\u00df\u00a3")) {
            return Optional.of(start.lastIndexOf("webm", 64) >= 0 ? WEBM : MKV);
        } else if (start.startsWith("RIFF") && brand.equals("AVI ")) {
            return Optional.of(AVI);
        } else if (start.startsWith("\0\0\1\u00ba")) {
            return Optional.of(MPEG);
        } else if (hasPackets(header, 0) || hasPackets(header, TS_TIME_CODE_BYTES)) {
            return Optional.of(MTS);
        } else if (extension.equals("tga") && header[1] <= 1 && TGA_IMAGE_TYPES.contains((int) header[2])) {
            return Optional.of(TGA);
        }
        return onlyIf(start.startsWith("\0\0\1\0") && header[4] != 0 && header[5] == 0 && header[11] == 0, ICO);
    }

    public ImageFormat format() {
        return format;
    }

    public boolean isVideo() {
        return this != ICO && this != TGA;
    }

    /** The options that go before the input. */
    List<String> inputOptions() {
        return this == TGA ? List.of("-f", demuxer, "-pattern_type", "none") : List.of("-f", demuxer);
    }

    private static Optional<FfmpegFormat> onlyIf(boolean condition, FfmpegFormat format) {
        return condition ? Optional.of(format) : Optional.empty();
    }

    private static boolean hasPackets(byte[] header, int prefix) {
        int step = TS_PACKET_BYTES + prefix;
        return header.length > 4 * step
                && IntStream.range(0, 4).allMatch(packet -> header[prefix + packet * step] == 'G');
    }
}
