package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

class DamageTest {
    @TempDir
    Path folder;

    @Test
    void aCutOffArchiveSaysSoEvenIfItEndsInOneThatItHolds() throws IOException {
        byte[] whole =
                Zips.of().add("in.zip", Zips.of("1.jpg").bytes()).stored().bytes();
        Entry zip = Zips.open(folder, Arrays.copyOf(whole, whole.length - 30));
        assertThatIOException()
                .isThrownBy(() -> Zips.walk(zip))
                .withMessageContaining("damaged (its directory is missing");
    }

    @Test
    void anotherKindOfFileIsNamedAsSuchAndSparesItsFolder() throws IOException {
        Files.writeString(folder.resolve("a.zip"), "<html>");
        Zips.of("1.jpg").openIn(folder);
        Report report = Report.of(Sources.resolve(folder.toUri()));
        assertThat(report.names()).containsExactlyInAnyOrder("a.zip", "test.zip", "1.jpg");
        assertThat(report.problems()).singleElement().asString().contains("a.zip: not a zip archive");
    }

    @Test
    void aBrokenDirectoryListsWhatCameBeforeTheBreak() throws IOException {
        byte[] archive = Zips.of("1.jpg", "2.jpg").bytes();
        Zips.lastRecord(archive, ZipRecords.CENTRAL_HEADER).putInt(0, 0);
        Report report = Report.of(Zips.open(folder, archive));
        assertThat(report.names()).containsExactly("1.jpg");
        assertThat(report.problems()).singleElement().asString().contains("breaks off after 1 entry");
    }

    @Test
    void aFlippedBitFailsTheChecksumByStreamAndInPlace() throws IOException {
        byte[] archive = Zips.of().add("a.jpg", Zips.sample(100_000)).stored().bytes();
        archive[50_000] ^= 1;
        Entry file = Zips.only(Zips.open(folder, archive));
        assertThatIOException().isThrownBy(() -> Zips.read(file)).withMessageContaining("checksum");
        try (Bytes bytes = file.openBytes()) {
            assertThatIOException()
                    .isThrownBy(() -> bytes.newStream().readAllBytes())
                    .withMessageContaining("checksum");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 999_999})
    void anEntryMustHoldWhatItDeclares(int declared) throws IOException {
        byte[] archive = Zips.of().add("a.jpg", new byte[500_000]).bytes();
        Zips.lastRecord(archive, ZipRecords.CENTRAL_HEADER).putInt(24, declared);
        Entry file = Zips.only(Zips.open(folder, archive));
        assertThatIOException().isThrownBy(file::openBytes).withMessageContaining("that it declares");
    }

    @Test
    void anyChangedByteGivesTheRightDataOrAPlainError() throws IOException {
        byte[] data = Zips.sample(100);
        byte[] sound = Zips.of().add("d/a.jpg", data).zip64().bytes();
        int read = 0;
        for (int at = 0; at < sound.length; at++) {
            byte[] archive = sound.clone();
            archive[at] ^= (byte) 0xFF;
            Entry file = Entry.builder(URI.create("test:/a.zip"), "a.zip")
                    .content(() -> new ByteArrayInputStream(archive))
                    .build();
            try {
                for (Entry entry : Listing.of(new ArchiveSource().mount(file))
                        .recursive(true)
                        .toList()) {
                    if (!entry.isFolder()) {
                        assertThat(Zips.read(entry)).as("byte %d", at).isEqualTo(data);
                        read++;
                    }
                }
            } catch (IOException e) {
                assertThat(e).as("byte %d", at).hasMessageFindingMatch("damaged|limit|not supported|split|password");
            }
        }
        assertThat(read).isBetween(1, sound.length - 50);
    }

    @Test
    void oneOfSeveralPartsIsNamedAsSuch() throws Exception {
        Files.write(folder.resolve("a.jpg"), Zips.sample(200_000));
        Entry zip = Zips.madeBy(folder, "zip", "-0", "-s", "64k", "test.zip", "a.jpg");
        assertThatIOException().isThrownBy(() -> Zips.walk(zip)).withMessageContaining("split archive");
    }

    @Test
    void tooManyEntriesAreRefusedByTheirDeclaredCount() throws IOException {
        byte[] archive = Zips.of("1.jpg").zip64().bytes();
        Zips.lastRecord(archive, ZipRecords.ZIP64_END).putLong(32, 2_000_001);
        Entry zip = Zips.open(folder, archive);
        assertThatIOException().isThrownBy(() -> Zips.walk(zip)).withMessageContaining("limit of 2");
    }

    @Test
    void moreEntriesThanTheOldCountHoldsAreAllListed() throws IOException {
        String[] names =
                IntStream.range(0, 66_000).mapToObj(i -> i % 2 + "/same.jpg").toArray(String[]::new);
        assertThat(Report.of(Zips.of(names).stored().openIn(folder)).names())
                .hasSize(66_002)
                .contains("same (33000).jpg");
    }

    @Test
    void foldersPastTheDepthLimitAreRefused() throws IOException {
        Entry zip = Zips.of("a/".repeat(20_000) + "1.jpg").openIn(folder);
        assertThatIOException().isThrownBy(() -> Zips.walk(zip)).withMessageContaining("limit of 128");
    }

    @Test
    void eightArchivesNestAndTheNinthIsRefused() throws IOException {
        byte[] archive = Zips.of("9.jpg").bytes();
        for (int depth = 8; depth > 0; depth--) {
            archive = Zips.of(depth + ".jpg").add("in.zip", archive).bytes();
        }
        Entry zip = Zips.open(folder, archive);
        Report report = Report.of(zip);
        assertThat(report.names()).contains("8.jpg").doesNotContain("9.jpg");
        assertThat(report.problems()).singleElement().asString().contains("limit of 8");
        assertThatIOException()
                .isThrownBy(() -> Sources.resolve(URI.create(zip.location() + "#" + "/in.zip".repeat(8) + "/9.jpg")))
                .withMessageContaining("limit of 8");
    }

    private record Report(List<String> names, List<String> problems) implements EntrySink {
        static Report of(Entry folder) throws IOException {
            Report report = new Report(new ArrayList<>(), new ArrayList<>());
            Listing.of(folder).recursive(true).stream(report);
            return report;
        }

        @Override
        public void accept(Entry entry) {
            names.add(entry.name());
        }

        @Override
        public void problem(Problem problem) {
            problems.add(problem.message());
        }
    }
}
