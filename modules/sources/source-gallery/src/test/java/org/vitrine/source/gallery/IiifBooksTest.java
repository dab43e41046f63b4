package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.ReadingDirection;

class IiifBooksTest extends SiteFixture {
    @Test
    void aDeadServiceLeavesThePlainImage() throws IOException {
        site.put("plain.jpg", "the picture");

        Entry page = list(manifest(
                        "",
                        "{type: 'Canvas', items: [{items: [{body: {id: 'BASE/plain.jpg', type: 'Image', service: [{id: 'BASE/dead', type: 'ImageService3'}]}}]}]}"))
                .get(0);

        assertThat(read(page)).isEqualTo("the picture");
    }

    @Test
    void rangesAreFoldersThatReopenAndAWalkMeetsEachPageOnce() throws IOException {
        URI book = manifest("""
                viewingDirection: 'right-to-left', structures: [{id: 'toc', type: 'Range', items: [
                  {id: 'r1', type: 'Range', label: {en: ['One']}, items: [{id: 'c2#xywh=0,0,1,1', type: 'Canvas'}, {id: 'c1', type: 'Canvas'}]},
                  {id: 'r2', type: 'Range', label: {en: ['Two']}, items: [{id: 'toc', type: 'Range'},
                    {id: 'r3', type: 'Range', label: {en: ['Inner']}, items: [{id: 'c2', type: 'Canvas'}]}]}]}],""", canvas(1, "") + ", " + canvas(2, ""));
        List<Entry> top = list(book);

        assertThat(top).extracting(Entry::displayName).containsExactly("One", "Two", "1.jpg", "2.jpg");
        assertThat(list(top.get(0).location())).extracting(Entry::name).containsExactly("2.jpg", "1.jpg");
        Entry inner = list(top.get(1).location()).stream()
                .filter(part -> part.displayName().equals("Inner"))
                .findFirst()
                .orElseThrow();
        assertThat(list(inner.location()))
                .singleElement()
                .extracting(page -> page.abilities().lookup(ReadingDirection.class))
                .isEqualTo(ReadingDirection.RIGHT_TO_LEFT);
        assertThat(Listing.of(Sources.resolve(book)).recursive(true).toList()).hasSize(4);
    }

    @Test
    void annotationsAreRegionsInTheImagesPixelsAndLinkedOnesWaitToBeWanted() throws IOException {
        site.put("more.json", """
                {"@type": "sc:AnnotationList", resources: [{"@type": "oa:Annotation", on: "c1#xywh=0,0,5,5", resource: {chars: "later"}}]}""");
        Entry page = list(manifest("", canvas(1, """
                width: 100, height: 100, annotations: [{id: 'BASE/more.json', type: 'AnnotationPage'}, {type: 'AnnotationPage', items: [
                  {type: 'Annotation', motivation: 'tagging', body: {value: 'Fountain'}, target: 'c1#xywh=10,20,30,40'},
                  {type: 'Annotation', motivation: 'supplementing', body: {value: 'a line'}, target: 'c1#xywh=1,1,1,1'}]}],"""))).get(0);
        SourceMarks stated = page.abilities().lookup(SourceMarks.class);

        assertThat(stated.marks().regions())
                .extracting(Annotation::name, Annotation::bounds)
                .containsExactly(tuple("Fountain", new Rectangle2D.Double(20, 40, 60, 80)));
        assertThat(site.requests()).doesNotContain("more.json");
        assertThat(stated.fetchRest()).isTrue();
        assertThat(stated.marks().regions()).extracting(Annotation::name).containsExactly("Fountain", "later");
    }

    private static String canvas(int number, String more) {
        return "{id: 'c%d', type: 'Canvas', %s items: [{items: [{body: {id: 'BASE/%1$d.jpg', type: 'Image', width: 200, height: 200}}]}]}"
                .formatted(number, more);
    }

    private URI manifest(String more, String canvases) throws IOException {
        return site.put("manifest.json", "{id: 'm', type: 'Manifest', " + more + " items: [" + canvases + "]}");
    }

    private static List<Entry> list(URI folder) throws IOException {
        return Listing.of(Sources.resolve(folder)).toList();
    }
}
