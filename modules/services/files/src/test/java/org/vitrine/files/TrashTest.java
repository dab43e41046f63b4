package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.source.api.Entry;

class TrashTest extends InSandbox {

    @Test
    void trashCliListsAndRestoresWhatWasTrashed() throws Exception {
        String name = "été 100% #1+.jpg";
        box.create(name, "other/" + name);

        assertComplete(files.trash(box.all(name, "other/" + name), SKIPPING));

        assertThat(trashCli("", "trash-list").lines())
                .filteredOn(line -> line.contains(box.near.toString()))
                .allMatch(line -> line.matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d .*"))
                .map(line -> line.substring(line.indexOf('/')))
                .containsExactlyInAnyOrder(box.near + "/" + name, box.near + "/other/" + name);
        trashCli("0\n", "trash-restore");
        assertThat(box.near.resolve("other/" + name)).hasContent("other/" + name);
        assertThat(files.undo(SKIPPING).failed().toString()).contains("no longer in the trash");
    }

    @Test
    void undoLeavesNothingInTheTrash() throws IOException {
        box.create("trip/a.jpg", "x".repeat(251) + ".jpg");
        List<String> before = box.tree();

        assertComplete(files.trash(box.all("trip", "x".repeat(251) + ".jpg"), SKIPPING));
        box.undo();

        assertThat(box.tree()).isEqualTo(before);
        assertThat(Sandbox.tree(box.dataHome)).containsExactly("Trash/files/", "Trash/info/");
    }

    @Test
    void otherDriveUsesItsOwnTrashAndSharedOneOnlyIfSticky() throws IOException {
        Path shared = Files.createDirectory(box.farBase.resolve(".Trash"));
        files.trash(List.of(box.at(Sandbox.write(box.far.resolve("a b.jpg"), "a"))), SKIPPING);
        assertThat(box.farTrash().resolve("info/a b.jpg.trashinfo"))
                .content()
                .startsWith("[Trash Info]\nPath=far/a%20b.jpg\nDeletionDate=");
        assertThat(shared).isEmptyDirectory();

        Files.setAttribute(shared, "unix:mode", 01777);
        files.trash(List.of(box.at(Sandbox.write(box.far.resolve("b.jpg"), "b"))), SKIPPING);
        assertThat(shared.resolve(Files.getAttribute(shared, "unix:uid") + "/files/b.jpg"))
                .hasContent("b");
    }

    @Test
    void withoutTrashTheFileStaysUntilItIsDeleted() throws IOException {
        box.create("a.jpg");
        Files.createFile(box.farTrash());
        Entry image = box.at(Sandbox.write(box.far.resolve("a.jpg"), "far"));

        Result result = files.trash(List.of(image), SKIPPING);
        Result replacing = files.copy(box.all("a.jpg"), box.at(box.far), answering(OnConflict.REPLACE));

        assertThat(result.withoutTrash()).containsExactly(image);
        assertThat(result.failed()).isEmpty();
        assertThat(replacing.failed().toString()).contains("no trash");
        assertThat(Sandbox.tree(box.far)).containsExactly("a.jpg=far");
        assertComplete(files.delete(result.withoutTrash(), SKIPPING));
        assertThat(box.far).isEmptyDirectory();
    }

    @Test
    void removingLinksNeverTouchesTheirTargets() throws IOException {
        box.create("kept/a.jpg", "doomed/b.jpg");
        for (String link : List.of("one", "two", "doomed/three")) {
            Files.createSymbolicLink(box.near.resolve(link), box.near.resolve("kept"));
        }
        Files.createSymbolicLink(box.near.resolve("broken"), Path.of("nowhere"));

        assertComplete(files.trash(box.all("one", "broken"), SKIPPING));
        assertComplete(files.delete(box.all("two", "doomed"), SKIPPING));

        assertThat(box.tree()).containsExactly("kept/a.jpg=kept/a.jpg");
    }

    private String trashCli(String input, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(box.near.resolve("other").toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(Map.of("HOME", box.base.toString(), "XDG_DATA_HOME", box.dataHome.toString()));
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
