package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.vitrine.marks.api.Marks;

class ProcessesTest extends CatalogFixture {

    @Test
    void whatWasAcceptedSurvivesAKillAtAnyPoint() throws Exception {
        Random random = new Random(5);
        int accepted = 0;
        for (int round = 0; round < 6; round++) {
            Process writer = CountingWriter.start(data, Integer.MAX_VALUE, 0, "");
            BufferedReader output = writer.inputReader(StandardCharsets.UTF_8);
            if (round == 0) {
                // This one dies while it is making the catalog.
                while (writer.isAlive() && !Files.exists(data.resolve("catalog.db"))) {
                    Thread.onSpinWait();
                }
            } else {
                for (int edits = 1 + random.nextInt(30); edits > 0; edits--) {
                    accepted = Integer.parseInt(output.readLine());
                }
            }
            TimeUnit.MICROSECONDS.sleep(random.nextInt(20_000));
            // Unlike the process's own method, the handle's leaves its output readable.
            writer.toHandle().destroyForcibly();
            writer.waitFor();
            accepted = output.lines().mapToInt(Integer::parseInt).max().orElse(accepted);

            assertThat(count()).isBetween(accepted, accepted + 1);
            accepted = count();
            assertThat(found(Integer.toString(accepted))).hasSize(accepted == 0 ? 0 : 2);
            restart();
        }
        assertThat(warnings).isEmpty();
        assertThat(data.resolveSibling("tmp")).isEmptyDirectory();
    }

    @Test
    void writersInThreeProcessesLoseNoEdit() throws Exception {
        List<Process> writers = List.of(CountingWriter.start(data, 60, 0, ""), CountingWriter.start(data, 60, 0, ""));
        int own = 0;
        for (; writers.stream().anyMatch(Process::isAlive); own++) {
            catalog.edit(CountingWriter.IMAGES, CountingWriter::countUp);
            Thread.sleep(5);
        }
        assertThat(writers).allMatch(writer -> writer.exitValue() == 0);
        assertThat(count()).isEqualTo(120 + own);
    }

    @Test
    void listenersHearOfAnotherProcess() throws Exception {
        assertThat(count()).isZero();
        assertThat(CountingWriter.start(data, 1, 0, "").waitFor()).isZero();
        assertThat(news.poll(30, TimeUnit.SECONDS)).isEmpty();
        assertThat(count()).isEqualTo(1);
    }

    @Test
    void aWriteThatTheDiskRefusesIsReportedAndHarmsNothing() throws Exception {
        catalog.edit(CountingWriter.IMAGES, CountingWriter::countUp);
        restart();
        Process writer = CountingWriter.start(data, 1000, 50_000, "ulimit -f 4000;");
        List<String> lines = writer.inputReader(StandardCharsets.UTF_8).lines().toList();

        assertThat(writer.waitFor()).isEqualTo(1);
        assertThat(lines.get(lines.size() - 1)).contains("catalog.db", "disk");
        assertThat(count()).isEqualTo(Integer.parseInt(lines.get(lines.size() - 2)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anOpenCatalogGoesOnAfterAnotherProcessHasRestoredIt() throws Exception {
        catalog.edit(CountingWriter.IMAGES, CountingWriter::countUp);
        restart();
        assertThat(count()).isEqualTo(1);
        // Opening and closing the file here would drop the locks that SQLite holds for this process.
        Tools.run("dd", "if=/dev/zero", "of=" + data.resolve("catalog.db"), "bs=4096", "count=4", "conv=notrunc");

        assertThat(CountingWriter.start(data, 1, 0, "").waitFor()).isZero();
        catalog.edit(CountingWriter.IMAGES, CountingWriter::countUp);
        restart();
        assertThat(count()).isEqualTo(3);
        assertThat(data).isDirectoryContaining("glob:**/damaged-*");
    }

    /** Both images are edited in one transaction, so they must agree. */
    private int count() throws IOException {
        Set<Marks> marks = Set.copyOf(catalog.read(CountingWriter.IMAGES).values());
        assertThat(marks).hasSize(1);
        return CountingWriter.countOf(marks.iterator().next());
    }
}
