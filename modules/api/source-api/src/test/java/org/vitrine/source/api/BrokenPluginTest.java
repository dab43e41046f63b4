package org.vitrine.source.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vitrine.source.api.Entries.file;
import static org.vitrine.source.api.Entries.folder;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.example.BrokenPlugin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenPluginTest {
    private static final byte[] PICTURE = "PIC".getBytes(StandardCharsets.UTF_8);

    @AfterEach
    void mend() {
        BrokenPlugin.THROWS_IN.set("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"accepts", "forExtension", "forHeader", "attributes"})
    void aListingNamesItOnceAndIsComplete(String method) throws IOException {
        BrokenPlugin.THROWS_IN.set(method);
        Entry folder = folder(
                "root",
                file("a.pic", PICTURE).build(),
                file("b", PICTURE).build(),
                file("c", PICTURE).build(),
                file("d.box", PICTURE).build());
        List<String> listed = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();

        Listing.of(folder).with(TestPlugin.LETTER).stream(new EntrySink() {
            @Override
            public void accept(Entry entry) {
                listed.add(entry.name() + " " + TestPlugin.LETTER.text(entry));
            }

            @Override
            public void problem(Problem problem) {
                problems.add(problem);
            }
        });

        assertThat(listed).containsExactly("a.pic P…", "b P…", "c P…", "d.box P…");
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).cause()).contains("Broken", "a bug in " + method);
    }

    @Test
    void otherSchemesOpenAndAnUnknownOneNamesIt() throws IOException {
        BrokenPlugin.THROWS_IN.set("schemes");

        assertThat(Sources.resolve(URI.create("test:/a.pic?x")).kind()).isEqualTo(Entry.Kind.IMAGE);
        assertThatIOException()
                .isThrownBy(() -> Sources.resolve(URI.create("broken:/a")))
                .withMessageContainingAll("no installed source", "Broken failed");
    }

    @Test
    void theOthersAttributesAreStillOffered() {
        BrokenPlugin.THROWS_IN.set("attributes");

        assertThat(Attributes.all()).contains(TestPlugin.LETTER);
    }
}
