package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

class PasswordPromptTest {
    private static final byte[] DATA = Zips.sample(70_001);

    private final ScriptedUser user = Lookup.getDefault().lookup(ScriptedUser.class);

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        user.answers.clear();
        user.questions.clear();
        Files.write(folder.resolve("a.jpg"), DATA);
        Files.write(folder.resolve("plain"), DATA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zip -P secret",
                "zip -0 -P secret",
                "7z a -psecret -mem=ZipCrypto",
                "7z a -psecret -mem=AES128",
                "7z a -psecret -mem=AES192 -mm=Copy",
                "7z a -psecret -mem=AES256 -mm=Deflate64"
            })
    void parallelReadsAskOnceAndListingNever(String command) throws Exception {
        Entry zip = Zips.madeBy(folder, (command + " test.zip a.jpg plain").split(" "));
        List<Entry> files = Zips.walk(zip);
        Sources.resolve(zip.childLocation("plain"));
        assertThat(files).hasSize(2);
        assertThat(user.questions).isEmpty();

        user.answers.add("secret");
        ExecutorService readers = Executors.newFixedThreadPool(4);
        try {
            List<Callable<byte[]>> reads = IntStream.range(0, 8)
                    .<Callable<byte[]>>mapToObj(i -> () -> Zips.read(files.get(i % 2)))
                    .toList();
            for (Future<byte[]> read : readers.invokeAll(reads)) {
                assertThat(read.get()).isEqualTo(DATA);
            }
        } finally {
            readers.shutdownNow();
        }
        assertThat(user.questions).containsExactly(new ScriptedUser.Question(zip.location(), null));
    }

    @Test
    void wrongPasswordsAreRefusedEvenThoseThatPassTheQuickCheck() throws Exception {
        Entry file = Zips.only(Zips.madeBy(folder, "zip", "-0", "-P", "pässword", "test.zip", "a.jpg"));
        IntStream.range(0, 3000).forEach(i -> user.answers.add("wrong" + i));
        user.answers.add("pässword");
        assertThat(Zips.read(file)).isEqualTo(DATA);
        assertThat(user.questions)
                .hasSize(3001)
                .last()
                .extracting(ScriptedUser.Question::refused)
                .isEqualTo("wrong2999");
    }

    @Test
    void theMessageTellsNoPasswordFromAWrongOne() throws Exception {
        Entry file = Zips.only(Zips.madeBy(folder, "7z", "a", "-psecret", "-mem=AES256", "test.zip", "a.jpg"));
        assertThatIOException().isThrownBy(file::openBytes).withMessage("it needs a password");
        user.answers.addAll(List.of("", "wrong", "wrong", "secret"));
        assertThatIOException().isThrownBy(file::openBytes).withMessageContaining("password is wrong");
    }

    @Test
    void entriesMayHaveDifferentPasswords() throws Exception {
        Zips.madeBy(folder, "7z", "a", "-pone", "-mem=AES256", "test.zip", "a.jpg");
        List<Entry> files = Zips.walk(Zips.madeBy(folder, "7z", "a", "-ptwo", "-mem=AES256", "test.zip", "plain"));
        user.answers.addAll(List.of("one", "two"));
        for (int i = 0; i < 4; i++) {
            assertThat(Zips.read(files.get(i % 2))).isEqualTo(DATA);
        }
        assertThat(user.questions).hasSize(2);
    }

    @Test
    void changedAesDataFailsItsAuthenticationCode() throws Exception {
        Zips.madeBy(folder, "7z", "a", "-psecret", "-mem=AES256", "-mm=Copy", "test.zip", "a.jpg");
        byte[] archive = Files.readAllBytes(folder.resolve("test.zip"));
        archive[30_000] ^= 1;
        Entry file = Zips.only(Zips.open(folder, archive));
        user.answers.add("secret");
        assertThatIOException().isThrownBy(() -> Zips.read(file)).withMessageContaining("damaged (a checksum");
    }
}
