package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.vitrine.files.api.Protection;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.api.Supervisor.OnError;
import org.vitrine.files.guards.AuditGuard;
import org.vitrine.files.guards.ProtectionGuard;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Problem;

class GuardTest extends InSandbox {
    private final List<String> asked = new ArrayList<>();

    @Test
    void copyAsksForEachItemAndRefusedFolderSparesItsContents() throws IOException {
        box.create("trip/a.jpg", "trip/private/b.jpg");

        Result result = files.copy(box.all("trip"), box.at(box.far), answering(OnConflict.FAIL, refusing("private")));

        assertThat(asked).containsExactly("trip", "a.jpg", "private");
        assertThat(result.refused()).containsExactly(new Problem(box.near + "/trip/private", "not that"));
        assertThat(Sandbox.tree(box.far)).containsExactly("trip/a.jpg=trip/a.jpg");
    }

    @Test
    void moveAsksOnceAndTheGuardIsForThatOperationAlone() throws IOException {
        box.create("trip/a.jpg", "b.jpg", "b.xmp");

        files.move(box.all("trip", "b.jpg"), box.at(box.far), answering(OnConflict.FAIL, refusing("a.jpg")));
        box.undo();
        files.trash(box.all("trip"), SKIPPING);

        assertThat(asked).containsExactly("trip", "b.jpg");
    }

    @Test
    void errorEndsTheOperationUnlessGuardSaysToGoOn() throws IOException {
        box.create("a.jpg", "b.jpg", "to/a.jpg");

        assertThat(files.copy(box.all("a.jpg", "b.jpg"), box.at("to"), new Supervisor() {})
                        .cancelled())
                .isTrue();
        assertThat(box.near.resolve("to/b.jpg")).doesNotExist();

        Result result = files.copy(box.all("a.jpg", "b.jpg"), box.at("to"), new Supervisor() {
            @Override
            public List<FileGuard> guards() {
                return List.of(new FileGuard() {
                    @Override
                    public boolean continuesAfter(FileAction action, IOException error) {
                        return true;
                    }
                });
            }
        });
        assertThat(result.failed()).hasSize(1);
        assertThat(box.near.resolve("to/b.jpg")).exists();
    }

    @Test
    void retryTriesAgainAndSkipAllStopsTheQuestions() throws IOException {
        box.create("a.jpg", "b.jpg", "c.jpg", "to/a.jpg", "to/b.jpg", "to/c.jpg");
        Deque<OnError> answers = new ArrayDeque<>(List.of(OnError.RETRY, OnError.SKIP_ALL));

        Result result = files.move(box.all("a.jpg", "b.jpg", "c.jpg"), box.at("to"), new Supervisor() {
            @Override
            public OnError error(Problem problem) {
                if (answers.peek() == OnError.RETRY) {
                    assertThat(box.near.resolve("to/a.jpg").toFile().delete()).isTrue();
                }
                return answers.remove();
            }
        });

        assertThat(result.done()).hasSize(1);
        assertThat(result.failed()).hasSize(2);
        assertThat(result.cancelled()).isFalse();
    }

    @Test
    void guardThatBreaksLeavesTheItemAlone() throws IOException {
        box.create("a.jpg");
        FileGuard broken = new FileGuard() {
            @Override
            public Optional<String> refusal(FileAction action) {
                throw new IllegalStateException("oops");
            }
        };

        Result result = files.delete(box.all("a.jpg"), answering(OnConflict.FAIL, broken));

        assertThat(result.failed()).singleElement().asString().contains("oops");
        assertThat(box.tree()).containsExactly("a.jpg=a.jpg");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void favouritesAndPatternsSurviveTheRemovalOfTheirFolder(boolean forGood) throws IOException {
        box.create("t/best.jpg", "t/best.xmp", "t/best.raw", "t/dull.jpg", "t/docs/Map.PDF", "t/more/c.jpg");
        box.mark("t/best.jpg", marks -> marks.withFavourite(true));
        files.setProtection(new Protection(true, List.of("*.pdf")));

        Result result = forGood ? files.delete(box.all("t"), SKIPPING) : files.trash(box.all("t"), SKIPPING);

        assertThat(box.tree())
                .containsExactly("t/best.jpg=t/best.jpg", "t/best.xmp=t/best.xmp", "t/docs/Map.PDF=t/docs/Map.PDF");
        assertThat(result.refused())
                .extracting(Problem::cause)
                .containsExactly("it is protected as a favourite", "it is protected by the pattern *.pdf");
    }

    @Test
    void favouriteIsNotReplacedUntilProtectionIsOff() throws IOException {
        box.create("a.jpg", "to/a.jpg");
        box.mark("to/a.jpg", marks -> marks.withFavourite(true));
        Supervisor replacing = answering(OnConflict.REPLACE);

        assertThat(files.move(box.all("a.jpg"), box.at("to"), replacing).refused())
                .hasSize(1);
        assertThat(box.tree()).hasSize(2);
        files.setProtection(new Protection(false, List.of()));
        assertComplete(files.move(box.all("a.jpg"), box.at("to"), replacing));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void typedSettingsAreReadHoweverTheyWereSaved(String encoding) throws IOException {
        Files.writeString(
                box.base.resolve("protection.conf"),
                "\uFEFF# mine\r\n Favorites: OFF \r\n\r\nPATTERN=été *\r\n",
                Charset.forName(encoding));

        assertThat(files.protection()).isEqualTo(new Protection(false, List.of("été *")));
    }

    @Test
    void settingsThatMakeNoSenseStopRemoval() throws IOException {
        box.create("a.pdf");
        Files.writeString(box.base.resolve("protection.conf"), "patern = *.pdf");

        assertThat(files.delete(box.all("a.pdf"), SKIPPING).failed().toString()).contains("line 1");
        assertThat(box.tree()).hasSize(1);
    }

    @Test
    void auditLogHasOneLineForEachAction() throws IOException {
        box.create("a\nb.jpg");
        files.newFolder(box.at(""), "to", SKIPPING);
        files.copy(box.all("a\nb.jpg"), box.at("to"), SKIPPING);
        files.move(box.all("a\nb.jpg"), box.at("to"), SKIPPING);
        box.undo();
        files.delete(box.all("a\nb.jpg"), SKIPPING);

        assertThat(Files.readAllLines(box.base.resolve("audit.log")))
                .map(line -> line.substring(line.indexOf('\t') + 1).replace(box.near + "/", ""))
                .containsExactly(
                        "new_folder\tto\t\tdone",
                        "copy\ta%0Ab.jpg\tto/a%0Ab.jpg\tdone",
                        "move\ta%0Ab.jpg\tto/a%0Ab.jpg\tfailed: \"a; b.jpg\" already exists there",
                        "undo\tto/a%0Ab.jpg\t\tdone",
                        "delete\ta%0Ab.jpg\t\tdone");
    }

    @Test
    void bothGuardsAreRegistered() {
        assertThat(Lookup.getDefault().lookupAll(FileGuard.class))
                .hasExactlyElementsOfTypes(ProtectionGuard.class, AuditGuard.class);
    }

    private FileGuard refusing(String name) {
        return new FileGuard() {
            @Override
            public Optional<String> refusal(FileAction action) {
                asked.add(action.item().name());
                return action.item().name().equals(name) ? Optional.of("not that") : Optional.empty();
            }
        };
    }
}
