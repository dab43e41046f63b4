package org.vitrine.video;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.processes.ChildProcess;

/** Copies a video's picture and sound without anything else, and without compressing them again. */
public final class VideoStripper {

    private static final Map<FfmpegFormat, String> MUXERS = Map.of(
            FfmpegFormat.MP4, "mp4", FfmpegFormat.MOV, "mov", FfmpegFormat.MKV, "matroska", FfmpegFormat.WEBM, "webm");

    /** The frames of others, such as Motion JPEG, can each carry EXIF. */
    private static final Set<String> CLEAN_CODECS = Set.of("h264", "hevc", "vp8", "vp9", "av1", "mpeg4", "prores");

    private VideoStripper() {}

    /** @throws IOException also for a kind of video in which a position could be left */
    @Messages({
        "# {0} - a format",
        "# {1} - a codec",
        "VideoStripper.refused=its position cannot be removed for certain from {0} with {1}; export it without stripping,"
                + " or convert it first"
    })
    public static void strip(Video video, Path target) throws IOException {
        VideoFacts facts = video.facts();
        String muxer = MUXERS.get(video.format());
        if (muxer == null || !CLEAN_CODECS.contains(facts.codec())) {
            throw new IOException(
                    Bundle.VideoStripper_refused(video.format().format().name(), facts.codec()));
        }
        List<String> copying = new ArrayList<>(List.of("-map", "0:" + facts.videoStream()));
        facts.soundStream().ifPresent(sound -> copying.addAll(List.of("-map", "0:" + sound)));
        copying.addAll(List.of("-c", "copy", "-map_metadata", "-1", "-map_chapters", "-1", "-fflags", "+bitexact"));
        if (facts.codec().equals("h264")) {
            // Camcorders put their position into these messages between the frames.
            copying.addAll(List.of("-bsf:v", "filter_units=remove_types=6"));
        }
        // The reports of progress keep the watchdog content during a long copy.
        List<String> output = List.of("-progress", "pipe:1", "-y", "-f", muxer, "file:" + target.toAbsolutePath());
        try (ChildProcess run = video.convert(List.of(), copying, output)) {
            run.output().transferTo(OutputStream.nullOutputStream());
            video.requireFinished(run);
        }
    }
}
