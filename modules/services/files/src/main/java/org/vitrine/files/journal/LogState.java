package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.RecordedOperation;

/**
 * The state that the lines of a log add up to. The lines are:
 *
 * <pre>
 * vitrine-journal 1   the format
 * title TEXT [ID]     what the user calls the operation, and what it is known by
 * do STEP             a step is about to be taken
 * undo STEP           likewise, and it takes back the latest step that stands
 * ok STAMP | no       it took effect, or did not
 * finished            its marks have followed it
 * hold DEPTH          from here on, a crash takes back all but the first DEPTH steps
 * release             the steps since the hold stand, as one group
 * </pre>
 */
final class LogState {
    static final String HEADER = "vitrine-journal 1";

    /**
     * A step that stands.
     *
     * @param stamp of what it left at its path
     * @param joined whether it belongs to one group with the step before it
     */
    record Taken(JournalStep step, String stamp, boolean joined) {}

    private final List<Taken> taken = new ArrayList<>();
    private String title = "";
    private String id = "";
    private @Nullable JournalStep inDoubt;
    private boolean undoing;
    private @Nullable JournalStep unfinished;
    private OptionalInt heldAt = OptionalInt.empty();

    @Messages({
        "LogState.otherVersion=its journal was written by another version of Vitrine",
        "LogState.damaged=its journal is damaged"
    })
    static LogState of(List<String> lines) throws IOException {
        if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
            throw new IOException(
                    lines.get(0).startsWith("vitrine-journal ")
                            ? Bundle.LogState_otherVersion()
                            : Bundle.LogState_damaged());
        }
        LogState history = new LogState();
        try {
            lines.stream().skip(1).forEach(history::add);
        } catch (RuntimeException e) {
            throw new IOException(Bundle.LogState_damaged(), e);
        }
        return history;
    }

    void add(String line) {
        List<String> words = List.of(line.split(" ", -1));
        switch (words.get(0)) {
            case "title" -> {
                title = URLDecoder.decode(words.get(1), StandardCharsets.UTF_8);
                id = words.size() > 2 ? words.get(2) : "";
            }
            case "do", "undo" -> {
                inDoubt = JournalStep.parse(words.subList(1, words.size()));
                undoing = words.get(0).equals("undo");
            }
            case "ok" -> tookEffect(Objects.requireNonNull(inDoubt), words.get(1));
            case "no" -> inDoubt = null;
            case "finished" -> unfinished = null;
            case "hold" -> heldAt = OptionalInt.of(Integer.parseInt(words.get(1)));
            case "release" -> heldAt = OptionalInt.empty();
            default -> throw new IllegalArgumentException(line);
        }
    }

    String title() {
        return title;
    }

    RecordedOperation operation(long number) {
        return new RecordedOperation(number, id, title);
    }

    /** Oldest first. */
    List<Taken> taken() {
        return Collections.unmodifiableList(taken);
    }

    Optional<JournalStep> inDoubt() {
        return Optional.ofNullable(inDoubt);
    }

    Optional<JournalStep> unfinished() {
        return Optional.ofNullable(unfinished);
    }

    OptionalInt heldAt() {
        return heldAt;
    }

    private void tookEffect(JournalStep step, String stamp) {
        if (undoing) {
            taken.remove(taken.size() - 1);
        } else {
            taken.add(new Taken(step, stamp, taken.size() > heldAt.orElse(Integer.MAX_VALUE)));
        }
        unfinished = step;
        inDoubt = null;
    }
}
