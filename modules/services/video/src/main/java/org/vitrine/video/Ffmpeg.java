package org.vitrine.video;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Problem;

/** The system's ffmpeg and ffprobe. */
@Messages({
    "Ffmpeg.absent=not installed: install the package ffmpeg, or on Windows put its folder on the PATH",
    "# {0} - a format",
    "# {1} - how to install",
    "Ffmpeg.needed={0} needs ffmpeg, which is {1}",
    "Ffmpeg.unfinished=the video is cut off, or its recording was never finished",
    "Ffmpeg.noCodec=this ffmpeg lacks the codec of this file: install a fuller build of it",
    "Ffmpeg.unreadable=ffmpeg cannot read this file. If other programs open it, a newer ffmpeg may too"
})
public record Ffmpeg(InstalledPrograms programs) {

    public static Ffmpeg onPath() {
        return new Ffmpeg(InstalledPrograms.onPath());
    }

    /** What to install, if anything. */
    public Optional<String> absence() {
        boolean present =
                programs.find("ffmpeg").isPresent() && programs.find("ffprobe").isPresent();
        return present ? Optional.empty() : Optional.of(Bundle.Ffmpeg_absent());
    }

    void require(FfmpegFormat format) throws DecoderUnavailableException {
        Optional<String> absence = absence();
        if (absence.isPresent()) {
            throw new DecoderUnavailableException(
                    Bundle.Ffmpeg_needed(format.format().name(), absence.get()));
        }
    }

    ChildProcess probe(List<String> arguments) throws IOException {
        return start(List.of("ffprobe"), arguments);
    }

    ChildProcess convert(List<String> arguments) throws IOException {
        return start(List.of("ffmpeg", "-nostdin"), arguments);
    }

    /** For a run that has ended without its result. */
    static IOException failureOf(ChildProcess run) throws IOException {
        run.succeeded();
        String words = run.errors();
        String cause = words.contains("moov atom not found")
                ? Bundle.Ffmpeg_unfinished()
                : words.matches(".*(Decoder .*not found|no decoder found).*")
                        ? Bundle.Ffmpeg_noCodec()
                        : Bundle.Ffmpeg_unreadable();
        return new IOException(
                Problem.withDetails(cause, words.replaceAll("\\[[^]]* @ \\w+] |(file|http):[^;]*: ", "")));
    }

    private ChildProcess start(List<String> program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(program);
        command.set(0, programs.find(program.get(0)).orElseThrow(() -> new IOException(Bundle.Ffmpeg_absent())));
        command.addAll(List.of("-v", "error"));
        command.addAll(arguments);
        return ChildProcess.start("ffmpeg", command);
    }
}
