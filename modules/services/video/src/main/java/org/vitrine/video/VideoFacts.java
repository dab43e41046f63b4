package org.vitrine.video;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitrine.containers.appearance.NamedColourSpace;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Size;

/**
 * What ffprobe says of a file.
 *
 * @param size as it is shown: upright, with square pixels
 * @param length zero if it is not stated
 * @param tags the container's own, with names in lower case and dots as underscores
 */
public record VideoFacts(
        int videoStream,
        OptionalInt soundStream,
        String codec,
        Size size,
        double statedRate,
        Duration length,
        boolean interlaced,
        Optional<NamedColourSpace> colourSpace,
        Map<String, String> tags) {

    private static final double FASTEST_RATE = 60;
    private static final double USUAL_RATE = 25;
    private static final int LONGEST_SIDE = 16_384;
    private static final Pattern LINE = Pattern.compile("(?m)^([\\w.]+)=\"?(.*?)\"?$");
    private static final String TAG = "format.tags.";
    private static final Map<String, Integer> PRIMARIES = Map.of("bt2020", 9, "smpte431", 11, "smpte432", 12);
    private static final Map<String, Integer> TRANSFERS = Map.of("smpte2084", 16, "arib-std-b67", 18);

    /** One stream's part of ffprobe's flat report. */
    private record Track(int index, Map<String, String> report) {
        String text(String name) {
            return report.getOrDefault("streams.stream." + index + "." + name, "");
        }

        double number(String name) {
            return numberIn(text(name));
        }

        boolean isPicture() {
            return text("codec_type").equals("video") && number("disposition.attached_pic") == 0 && area() > 0;
        }

        double area() {
            return number("width") * number("height");
        }

        boolean isTurned() {
            return IntStream.range(0, 8)
                    .anyMatch(
                            data -> Math.round(number("side_data_list.side_data." + data + ".rotation") / 90) % 2 != 0);
        }
    }

    /** Empty if it has no picture. Of several it takes the largest, as an icon needs. */
    static Optional<VideoFacts> parse(String flatReport) {
        Map<String, String> report = new LinkedHashMap<>();
        LINE.matcher(flatReport)
                .results()
                .forEach(line -> report.put(line.group(1), line.group(2).replaceAll("\\\\([\"\\\\$`])", "$1")));
        List<Track> tracks = IntStream.iterate(
                        0, index -> report.containsKey("streams.stream." + index + ".index"), index -> index + 1)
                .mapToObj(index -> new Track(index, report))
                .toList();
        OptionalInt sound = tracks.stream()
                .filter(track -> track.text("codec_type").equals("audio")
                        && !track.text("codec_name").equals("unknown"))
                .mapToInt(Track::index)
                .findFirst();
        Map<String, String> tags = new LinkedHashMap<>();
        report.forEach((key, value) -> {
            if (key.startsWith(TAG)) {
                tags.put(key.substring(TAG.length()).toLowerCase(Locale.ROOT), value);
            }
        });
        double seconds = Math.min(Integer.MAX_VALUE, Math.max(0, numberIn(report.getOrDefault("format.duration", ""))));
        return tracks.stream()
                .filter(Track::isPicture)
                .max(Comparator.comparingDouble(Track::area))
                .map(picture -> new VideoFacts(
                        picture.index(),
                        sound,
                        picture.text("codec_name"),
                        shownSize(picture),
                        rateOf(picture),
                        Duration.ofMillis(Math.round(1000 * seconds)),
                        picture.text("field_order").matches("[tb][tb]"),
                        NamedColourSpace.ofCodes(
                                PRIMARIES.getOrDefault(picture.text("color_primaries"), 1),
                                TRANSFERS.getOrDefault(picture.text("color_transfer"), 1)),
                        Collections.unmodifiableMap(tags)));
    }

    /** The value of the first of these tags that it has. */
    public Optional<String> tag(String... names) {
        return Stream.of(names)
                .map(tags::get)
                .filter(value -> value != null && !value.isBlank())
                .findFirst();
    }

    /** The even rate at which it is played. Of a faster video, frames are left out. */
    public double framesPerSecond() {
        return Math.min(FASTEST_RATE, statedRate);
    }

    /** The index of the frame that shows at a time. */
    public long frameAt(Duration time) {
        return (long) (time.toNanos() / 1e9 * framesPerSecond() + 1e-3);
    }

    public Duration timeOf(long frame) {
        return Duration.ofNanos(Math.round(frame * 1e9 / framesPerSecond()));
    }

    private static Size shownSize(Track picture) {
        double aspect = picture.number("sample_aspect_ratio");
        int width = (int) Math.max(1, Math.round(picture.number("width") * (aspect > 0 ? aspect : 1)));
        Size size = new Size(width, (int) picture.number("height")).fitInto(new Size(LONGEST_SIDE, LONGEST_SIDE));
        return (picture.isTurned() ? Orientation.ROTATE_90 : Orientation.UPRIGHT).apply(size);
    }

    /** The nominal rate may count fields or clock ticks, and a phone's average is a little below its true one. */
    private static double rateOf(Track picture) {
        double nominal = picture.number("r_frame_rate");
        double average = picture.number("avg_frame_rate");
        double rate = average <= 0 || Math.abs(nominal / average - 1) < 0.1 ? nominal : average;
        return rate > 0 ? rate : USUAL_RATE;
    }

    /** A decimal or a ratio; 0 for anything else. */
    private static double numberIn(String text) {
        String[] parts = text.split("[/:]", -1);
        try {
            double value = Double.parseDouble(parts[0]) / (parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
            return Double.isFinite(value) ? value : 0;
        } catch (NumberFormatException unstated) {
            return 0;
        }
    }
}
