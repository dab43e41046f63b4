package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

class CreditsTest extends SiteFixture {
    private static final String CANVAS = "{type: 'Canvas', items: [{items: [{body: {id: 'a.jpg', type: 'Image'}}]}]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{title: 'Maps', description: 'Old', rights: 'CC0', attribution: 'A & B', items: ['a.jpg']}",
                "{id: 'm', type: 'Manifest', label: {en: ['Maps']}, summary: {none: ['Old']}, rights: 'CC0', items: ["
                        + CANVAS
                        + "], requiredStatement: {label: {en: ['By']}, value: {en: ['<p>A &amp; <b>B</b></p>']}}}",
                "{'@id': 'm', '@type': 'sc:Manifest', label: 'Maps', description: 'Old', license: 'CC0', attribution: 'A & B',"
                        + " sequences: [{canvases: [{images: [{resource: {'@id': 'a.jpg'}}]}]}]}"
            })
    void aGalleryTellsOfItselfAndPassesItsRightsToItsItems(String json) throws IOException {
        Entry onTheDisk = Sources.resolve(local("g.json", json));
        assertThat(creditsOf(onTheDisk)).containsExactly("Maps", "Old", "CC0", "A & B");

        Entry onAServer = Sources.resolve(site.put("g.json", json));
        Entry item = Listed.of(onAServer).entries().get(0);
        site.close();
        assertThat(creditsOf(onAServer)).containsExactly("Maps", "Old", "CC0", "A & B");
        assertThat(creditsOf(item)).containsExactly("", "", "CC0", "A & B");
    }

    private static List<String> creditsOf(Entry entry) throws IOException {
        List<Attribute<?>> credits = Stream.of("title", "description", "rights", "attribution")
                .<Attribute<?>>map(id -> Attributes.byId(id).orElseThrow())
                .toList();
        Entry loaded = Attributes.load(entry, credits);
        return credits.stream().map(credit -> credit.text(loaded)).toList();
    }
}
