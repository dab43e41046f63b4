package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class FileImportTest extends InSandbox {
    private Result importAll(FileGuard... guards) throws IOException {
        Map<Entry, String> folders = new LinkedHashMap<>();
        folders.put(box.at("card/a.png"), "2021/06");
        folders.put(box.at("card/b.png"), "2022");
        return files.importInto(
                box.at(box.far), folders, List.of("Trip"), Sandbox.answering(OnConflict.KEEP_BOTH, guards));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void foldersCopiesAndTagsAreOneStep(boolean writesSidecars) throws IOException {
        box.create("card/a.png", "card/b.png");
        Sandbox.write(box.far.resolve("2022/b.png"), "older");
        Catalog.getDefault().setWritesSidecars(writesSidecars);
        try {
            Sandbox.assertComplete(importAll());

            assertThat(Sandbox.tree(box.far))
                    .contains("2021/06/a.png=card/a.png", "2022/b (2).png=card/b.png", "2022/b.png=older")
                    .hasSize(writesSidecars ? 5 : 3);
            assertThat(box.marks(box.far.resolve("2021/06/a.png")).tags()).containsExactly("Trip");
            assertThat(box.marks(box.near.resolve("card/a.png"))).isEqualTo(Marks.NONE);

            box.undo();
            assertThat(Sandbox.tree(box.far)).containsExactly("2022/b.png=older");
            assertThat(box.tree()).containsExactly("card/a.png=card/a.png", "card/b.png=card/b.png");
        } finally {
            Catalog.getDefault().setWritesSidecars(false);
        }
    }

    @Test
    void aCopyThatDiffersNeverGetsItsName() throws IOException {
        box.create("card/a.png", "card/b.png");
        List<Result> results = new ArrayList<>();

        DiskWrites.intercepting(
                (kind, path) -> {
                    if (kind == DiskWrites.Kind.SYNC && path.startsWith(box.far.resolve("2022"))) {
                        Files.writeString(path, "card/X.png");
                    }
                },
                () -> results.add(importAll()));

        assertThat(results.get(0).failed())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("b.png", "its copy differs"));
        assertThat(Sandbox.tree(box.far)).containsExactly("2021/06/a.png=card/a.png", "2022/");
    }

    @Test
    void aGuardIsAsked() throws IOException {
        box.create("card/a.png", "card/b.png");

        Result result = importAll(new FileGuard() {
            @Override
            public Optional<String> refusal(FileAction action) {
                return Optional.of("not this one")
                        .filter(why -> action.item().name().equals("a.png"));
            }
        });

        assertThat(result.refused()).hasSize(1);
        assertThat(box.far.resolve("2021/06/a.png")).doesNotExist();
        assertThat(box.far.resolve("2022/b.png")).exists();
    }
}
