package org.vitrine.video;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.Slice;
import org.vitrine.image.api.Size;
import org.vitrine.processes.ChildProcess;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.LruMap;

/** A file as ffmpeg reads it. Its bytes are the caller's to close. For one thread. */
public final class Video implements Closeable {

    private static final int MAX_REPORT_BYTES = 1 << 20;

    /** The poster, the date and the player all ask, and a probe takes a tenth of a second. */
    private static final Map<String, VideoFacts> PROBED = Collections.synchronizedMap(new LruMap<>(2000));

    private final Ffmpeg ffmpeg;
    private final FfmpegFormat format;
    private final Bytes bytes;
    private final Optional<String> version;
    private @Nullable LoopbackFile served;
    private @Nullable VideoFacts facts;

    private Video(Ffmpeg ffmpeg, Bytes bytes, String extension, Optional<String> version) throws IOException {
        this.ffmpeg = ffmpeg;
        this.bytes = bytes;
        this.version = version;
        format = identify(bytes, extension);
        ffmpeg.require(format);
    }

    /** @param bytes those of the file */
    public static Video of(Ffmpeg ffmpeg, Entry file, Bytes bytes) throws IOException {
        return new Video(ffmpeg, bytes, file.extension(), file.version().map(text -> file.location() + " " + text));
    }

    /** @param bytes a part of a motion photo */
    public static Video ofClip(Ffmpeg ffmpeg, Bytes bytes) throws IOException {
        return new Video(ffmpeg, bytes, "mp4", Optional.empty());
    }

    public FfmpegFormat format() {
        return format;
    }

    public VideoFacts facts() throws IOException {
        if (facts == null) {
            VideoFacts known = version.map(PROBED::get).orElse(null);
            VideoFacts found = known != null ? known : probe();
            version.ifPresent(key -> PROBED.put(key, found));
            facts = found;
        }
        return facts;
    }

    /**
     * One upright frame as ffmpeg's raw samples.
     *
     * @param near the key frame before this time is taken, which is quick
     * @param pixelFormat ffmpeg's name for the samples, such as "bgra"
     */
    public ByteBuffer frame(Duration near, Size size, String pixelFormat, int pixelBytes) throws IOException {
        List<String> seeking = near.isZero() ? List.of() : List.of("-noaccurate_seek", "-ss", seconds(near));
        int length = Math.toIntExact(size.area() * pixelBytes);
        try (ChildProcess run = pictures(seeking, List.of(), size, pixelFormat, List.of("-frames:v", "1"))) {
            byte[] samples = run.output().readNBytes(length);
            if (samples.length < length) {
                throw failureOf(run);
            }
            return ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    @Override
    public void close() {
        if (served != null) {
            served.close();
        }
    }

    /** Writes upright frames as 32-bit pixels, at an even rate. */
    ChildProcess framesFrom(long first, Size size) throws IOException {
        // A little early, so that rounding never skips the frame that is meant.
        Duration start = facts().timeOf(first).minus(facts().timeOf(1).dividedBy(4));
        String evenRate = String.format(Locale.ROOT, "fps=%.6f:start_time=0", facts().framesPerSecond());
        return pictures(
                first == 0 ? List.of() : List.of("-ss", seconds(start)), List.of(evenRate), size, "bgr0", List.of());
    }

    /** Writes sound in the format of {@link SoundOutput}. */
    ChildProcess soundFrom(Duration start) throws IOException {
        return convert(
                start.isZero() ? List.of() : List.of("-ss", seconds(start)),
                List.of("-map", "0:" + facts().soundStream().orElseThrow(), "-af", "aresample=async=1:first_pts=0"),
                List.of("-ac", "2", "-ar", Integer.toString(SoundOutput.RATE), "-f", "s16le", "-"));
    }

    ChildProcess convert(List<String> beforeInput, List<String> processing, List<String> output) throws IOException {
        return ffmpeg.convert(Stream.of(beforeInput, input(), processing, output)
                .flatMap(List::stream)
                .toList());
    }

    /** Throws if a run that has ended was stopped by anything but the end of the file. */
    void requireFinished(ChildProcess run) throws IOException {
        if (!run.succeeded()) {
            throw failureOf(run);
        }
        if (served != null) {
            served.rethrowFailure();
        }
    }

    private ChildProcess pictures(
            List<String> seeking, List<String> filters, Size size, String pixelFormat, List<String> limits)
            throws IOException {
        List<String> chain = new ArrayList<>(facts().interlaced() ? List.of("yadif") : List.of());
        chain.addAll(filters);
        chain.add("scale=" + size.width() + ":" + size.height());
        List<String> output = new ArrayList<>(limits);
        output.addAll(List.of("-pix_fmt", pixelFormat, "-f", "rawvideo", "-"));
        return convert(seeking, List.of("-map", "0:" + facts().videoStream(), "-vf", String.join(",", chain)), output);
    }

    @Messages("Video.noPicture=it holds no picture, only sound or data")
    private VideoFacts probe() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-of", "flat", "-show_format", "-show_streams"));
        arguments.addAll(input());
        try (ChildProcess run = ffmpeg.probe(arguments)) {
            String report = new String(run.output().readNBytes(MAX_REPORT_BYTES), StandardCharsets.UTF_8);
            run.output().transferTo(OutputStream.nullOutputStream());
            requireFinished(run);
            Optional<VideoFacts> parsed = VideoFacts.parse(report);
            if (parsed.isEmpty()) {
                throw run.errors().isEmpty() ? new IOException(Bundle.Video_noPicture()) : failureOf(run);
            }
            return parsed.get();
        }
    }

    private IOException failureOf(ChildProcess run) throws IOException {
        IOException failure = Ffmpeg.failureOf(run);
        if (served != null) {
            served.rethrowFailure();
        }
        return failure;
    }

    private List<String> input() throws IOException {
        // ffmpeg knows a TGA only by its name, which a file in a cache does not have.
        Optional<Path> file = bytes.file().filter(own -> format != FfmpegFormat.TGA);
        List<String> options = new ArrayList<>(format.inputOptions());
        if (file.isPresent()) {
            options.addAll(List.of(
                    "-protocol_whitelist", "file", "-i", "file:" + file.get().toAbsolutePath()));
        } else {
            served = served != null
                    ? served
                    : new LoopbackFile(bytes, format.format().extensions().get(0));
            options.addAll(List.of("-protocol_whitelist", "http,tcp", "-i", served.address()));
        }
        return options;
    }

    @Messages("Video.unknown=not a video format that Vitrine reads")
    private static FfmpegFormat identify(Bytes bytes, String extension) throws IOException {
        return FfmpegFormat.identify(Slice.of(bytes, 0, 4096).readAll(4096), extension)
                .orElseThrow(() -> new IOException(Bundle.Video_unknown()));
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.6f", time.toNanos() / 1e9);
    }
}
