package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.Region;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.FinerVersion;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 300)
@Command(name = "render", description = "${bundle:RenderCommand.about}", sortOptions = false)
@Messages({
    "RenderCommand.about=Write images as the viewer shows them: upright, rotated as marked, in sRGB, with alpha.",
    "RenderCommand.images=Paths or URLs.",
    "RenderCommand.out=A PNG or JPEG file, or an existing folder in which each image becomes NAME.png.",
    "RenderCommand.size=The most pixels on the longer side. Never enlarges.",
    "RenderCommand.region=A part, in upright full-resolution pixels, before a marked rotation.",
    "RenderCommand.page=A page, slice or frame, from 1.",
    "RenderCommand.develop=Develop a RAW file's sensor data with LibRaw, in place of the camera's preview."
})
public final class RenderCommand implements Subcommand {
    @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "${bundle:RenderCommand.images}")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "PATH", required = true, description = "${bundle:RenderCommand.out}")
    String out = "";

    @Option(names = "--size", paramLabel = "N", description = "${bundle:RenderCommand.size}")
    int side = Integer.MAX_VALUE;

    @Option(names = "--region", paramLabel = "X,Y,W,H", description = "${bundle:RenderCommand.region}")
    @Nullable
    String region;

    @Option(names = "--page", paramLabel = "N", description = "${bundle:RenderCommand.page}")
    int page = 1;

    @Option(names = "--develop", description = "${bundle:RenderCommand.develop}")
    boolean develop;

    @Override
    @Messages({"# {0} - an option", "RenderCommand.notPositive={0} must be 1 or more"})
    public void run(Terminal terminal) {
        if (side < 1 || page < 1) {
            throw new UsageException(Bundle.RenderCommand_notPositive(side < 1 ? "--size" : "--page"));
        }
        Optional<Region> part = Optional.ofNullable(region).map(RenderCommand::parseRegion);
        OutputDestination destination = new OutputDestination(out, inputs, terminal);
        ImageProvider provider = ImageProvider.getDefault();
        for (String input : inputs) {
            terminal.with(input, image -> {
                Path file = destination.fileFor(image);
                // Opening the catalog takes about as long as decoding a photo, so the two overlap.
                CompletableFuture<Rotation> rotation = CompletableFuture.supplyAsync(() -> rotationOf(image, terminal));
                // Naming a file is asking for it, even if it has crashed a codec before.
                provider.retry(image);
                Entry source = develop && provider.describe(image, page - 1).basis() == Description.Basis.CAMERA_PREVIEW
                        ? FinerVersion.of(image)
                        : image;
                Region shown = part.orElse(
                        Region.of(provider.describe(source, page - 1).size()));
                Picture picture = provider.renderInShape(source, page - 1, shown, side);
                picture.warning().ifPresent(warning -> terminal.warn(image, warning));
                destination.write(rotation.join().apply(picture.image()), file);
            });
        }
    }

    @Messages({"# {0} - the cause", "RenderCommand.noMarks=its marks cannot be read, so it is not rotated ({0})"})
    private static Rotation rotationOf(Entry image, Terminal terminal) {
        try {
            return Rotation.ofDegrees(MarksOutput.read(image, terminal).rotation());
        } catch (IOException e) {
            terminal.warn(
                    image, Bundle.RenderCommand_noMarks(Problem.of(image, e).cause()));
            return Rotation.NONE;
        }
    }

    @Messages({
        "# {0} - what was typed",
        "RenderCommand.badRegion=--region takes X,Y,W,H in whole pixels, with W and H of 1 or more, not \"{0}\""
    })
    private static Region parseRegion(String text) {
        try {
            int[] numbers = Stream.of(text.split(",", -1))
                    .mapToInt(number -> Integer.parseInt(number.strip()))
                    .toArray();
            if (numbers.length == 4 && Math.min(numbers[0], numbers[1]) >= 0 && Math.min(numbers[2], numbers[3]) > 0) {
                return new Region(numbers[0], numbers[1], numbers[2], numbers[3]);
            }
        } catch (NumberFormatException e) {
            throw new UsageException(Bundle.RenderCommand_badRegion(text));
        }
        throw new UsageException(Bundle.RenderCommand_badRegion(text));
    }
}
