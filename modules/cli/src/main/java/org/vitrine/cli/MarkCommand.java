package org.vitrine.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@ServiceProvider(service = Subcommand.class, position = 500)
@Command(name = "mark", description = "${bundle:MarkCommand.about}", sortOptions = false)
@Messages({
    "MarkCommand.about=Favourite, rate, label, tag, annotate or rotate images. The images themselves are not changed.",
    "MarkCommand.images=Paths or URLs.",
    "MarkCommand.favourite=Make them favourites.",
    "MarkCommand.noFavourite=Make them no longer favourites.",
    "MarkCommand.rating=1 to 5 stars, 0 for none, or -1 to reject.",
    "MarkCommand.label=A colour label, such as Red, Yellow, Green, Blue or Purple. Empty removes it.",
    "MarkCommand.tag=Add a tag, whose levels are joined by |, as in Birds|Heron. May be repeated.",
    "MarkCommand.untag=Remove a tag, given whole or by its last level. May be repeated.",
    "MarkCommand.note=Replace the note. Empty removes it.",
    "MarkCommand.rotate=Turn them by this many degrees clockwise from how they show now."
})
public final class MarkCommand implements Subcommand {
    @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "${bundle:MarkCommand.images}")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--favourite", description = "${bundle:MarkCommand.favourite}")
    boolean favourite;

    @Option(names = "--no-favourite", description = "${bundle:MarkCommand.noFavourite}")
    boolean noFavourite;

    @Option(names = "--rating", paramLabel = "-1..5", description = "${bundle:MarkCommand.rating}")
    @Nullable
    Integer rating;

    @Option(names = "--label", paramLabel = "NAME", description = "${bundle:MarkCommand.label}")
    @Nullable
    String label;

    @Option(names = "--tag", paramLabel = "TAG", description = "${bundle:MarkCommand.tag}")
    List<String> tags = new ArrayList<>();

    @Option(names = "--untag", paramLabel = "TAG", description = "${bundle:MarkCommand.untag}")
    List<String> untags = new ArrayList<>();

    @Option(names = "--note", paramLabel = "TEXT", description = "${bundle:MarkCommand.note}")
    @Nullable
    String note;

    @Option(names = "--rotate", paramLabel = "90|180|270", description = "${bundle:MarkCommand.rotate}")
    @Nullable
    Integer degrees;

    @Override
    @Messages("MarkCommand.notImage=not an image or a video")
    public void run(Terminal terminal) {
        checkUsage();
        List<Entry> images = new ArrayList<>();
        for (String input : inputs) {
            terminal.with(input, image -> {
                if (!image.isMedia()) {
                    throw new IOException(Bundle.MarkCommand_notImage());
                }
                images.add(image);
            });
        }
        if (images.isEmpty()) {
            return;
        }
        try (CatalogUse use = CatalogUse.by(terminal)) {
            use.catalog().edit(images, this::edit);
        } catch (IOException e) {
            images.forEach(image -> terminal.fail(Problem.of(image, e)));
        }
    }

    @Messages({
        "MarkCommand.both=--favourite and --no-favourite exclude each other",
        "# {0} - what was typed",
        "MarkCommand.badRating=--rating is -1 to 5, not {0}",
        "# {0} - what was typed",
        "MarkCommand.badRotation=--rotate is 90, 180 or 270, not {0}",
        "MarkCommand.blankTag=--tag needs a name",
        "MarkCommand.nothing=Missing a mark, such as --favourite or --rating"
    })
    private void checkUsage() {
        if (favourite && noFavourite) {
            throw new UsageException(Bundle.MarkCommand_both());
        } else if (rating != null && (rating < Marks.REJECTED || rating > Marks.MOST_STARS)) {
            throw new UsageException(Bundle.MarkCommand_badRating(rating.toString()));
        } else if (degrees != null && !List.of(90, 180, 270).contains(degrees)) {
            throw new UsageException(Bundle.MarkCommand_badRotation(degrees.toString()));
        } else if (tags.stream().anyMatch(String::isBlank)) {
            throw new UsageException(Bundle.MarkCommand_blankTag());
        }
        boolean sets = favourite || noFavourite || rating != null || label != null || note != null || degrees != null;
        if (!sets && tags.isEmpty() && untags.isEmpty()) {
            throw new UsageException(Bundle.MarkCommand_nothing());
        }
    }

    private Marks edit(Marks before) {
        Marks marks = new Marks(
                        favourite || (before.favourite() && !noFavourite),
                        Objects.requireNonNullElse(rating, before.rating()),
                        label != null ? label.strip() : before.label(),
                        before.tags(),
                        Objects.requireNonNullElse(note, before.note()),
                        before.regions(),
                        before.rotation())
                .rotatedBy(Objects.requireNonNullElse(degrees, 0));
        for (String tag : untags) {
            marks = marks.withoutTag(tag).withoutLeaf(tag);
        }
        for (String tag : tags) {
            marks = marks.withTag(tag);
        }
        return marks;
    }
}
