package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vitrine.source.api.Entry.Kind.FILE;
import static org.vitrine.source.api.Entry.Kind.FOLDER;
import static org.vitrine.source.api.Entry.Kind.IMAGE;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.OwnThumbnail;

class GalleryShapesTest extends SiteFixture {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "['b.jpg', 'a.jpg']",
                "[{'url': 'b.jpg'}, {'src': 'BASE/a.jpg'}]",
                "{'images': [{'href': './b.jpg'}, 'x/../a.jpg#top']}",
                "{'tags': ['sea'], 'photos': ['b.jpg', 'a.jpg'], 'next': 2}",
                "{'id': 7, 'type': 'collection', 'items': [{'url': 'b.jpg'}, {'url': 'a.jpg'}]}",
                "{'data': {'items': ['b.jpg', 'a.jpg']}}",
                "{'tags': ['sea'], 'slides': ['b.jpg', 'a.jpg']}"
            })
    void aPlainListKeepsItsOrder(String json) throws IOException {
        Entry gallery = Sources.resolve(site.put("list", json.replace('\'', '"')));
        assertThat(Listed.of(gallery).locations()).containsExactly(site.at("b.jpg"), site.at("a.jpg"));
        assertThat(gallery.isOrdered()).isTrue();
        assertThat(site.requests()).containsExactly("list");
    }

    @Test
    void anItemIsAnImageUnlessShownOtherwise() throws IOException {
        Listed listed = Listed.of(site.put("g.json", """
            ["photo/17", "show.php?id=1", "a.final", "a.pdf", "more.json", "trips/", "x/info.json",
             {"url": "api/album/2", "type": "folder", "title": "Two/three"}]"""));
        assertThat(listed.kinds()).containsExactly(IMAGE, IMAGE, IMAGE, FILE, FOLDER, FOLDER, IMAGE, FOLDER);
        assertThat(listed.get("Two-three").displayName()).isEqualTo("Two/three");
        assertThat(site.requests()).containsExactly("g.json");
    }

    @Test
    void picsumPagesByItsLinkHeaderUntilAPageIsEmpty() throws IOException {
        URI list = site.on("v2/list", exchange -> {
            int page = Integer.parseInt(exchange.getRequestURI().getQuery().substring("page=".length()));
            exchange.getResponseHeaders().add("Link", "<?page=" + (page + 1) + ">; rel=\"next\"");
            Site.send(exchange, page > 2 ? "[]" : """
                [{"id": "%d", "author": "Ann", "url": "../page", "download_url": "../id/%d/50/30"}]""".formatted(page, page));
        });
        List<String> arrivals = new ArrayList<>();
        Listing.of(Sources.resolve(URI.create(list + "?page=1"))).stream(entry -> arrivals.add(
                entry.name() + " " + entry.location() + " " + site.requests().size()));
        assertThat(arrivals)
                .containsExactly("Ann 1 " + site.at("id/1/50/30") + " 1", "Ann 2 " + site.at("id/2/50/30") + " 2");
        assertThat(site.requests()).hasSize(3);
    }

    @Test
    void aJsonFeedGivesImagesAndAttachmentsButNotPosts() throws IOException {
        site.put("older.json", """
            {"version": "https://jsonfeed.org/version/1", "items": [{"image": "c.jpg"}]}""");
        Listed listed = Listed.of(site.put("feed.json", """
            {"items": [
               {"url": "post/0", "content_text": "No picture"},
               {"url": "post/1", "title": "Dawn", "image": "a.jpg", "date_published": "2024-05-01T10:00:00+02:00",
                "attachments": [{"url": "a.jpg", "mime_type": "image/jpeg"}, {"url": "b", "mime_type": "image/png"},
                                {"url": "talk", "mime_type": "audio/mpeg"}]}],
             "next_url": "older.json", "version": "https://jsonfeed.org/version/1.1"}"""));
        assertThat(listed.locations())
                .containsExactly(site.at("a.jpg"), site.at("b"), site.at("talk"), site.at("c.jpg"));
        assertThat(listed.kinds()).containsExactly(IMAGE, IMAGE, FILE, IMAGE);
        assertThat(listed.get("a.jpg").modified()).contains(Instant.parse("2024-05-01T08:00:00Z"));
        assertThat(listed.problems()).isEmpty();
    }

    @Test
    void githubFilesComeFromDownloadUrlAndFoldersFromUrl() throws IOException {
        site.put("api/trips", """
            [{"name": "b.jpg", "type": "file", "size": 1, "url": "BASE/api/b", "download_url": "BASE/raw/b.jpg"}]""");
        Entry root = Sources.resolve(site.put("api/top", """
            [{"name": "trips", "type": "dir", "size": 0, "url": "BASE/api/trips?ref=main", "download_url": null},
             {"name": "LICENSE", "type": "file", "size": 9, "url": "BASE/api/l", "download_url": "BASE/raw/LICENSE"},
             {"name": "lib", "type": "file", "size": 0, "url": "BASE/api/lib", "download_url": null}]"""));
        assertThat(root.isOrdered()).isFalse();
        Listed listed = Listed.of(root);
        assertThat(listed.kinds()).containsExactly(FOLDER, FILE);
        assertThat(listed.notices()).singleElement().asString().contains("lib is a submodule");
        Entry image = Listed.of(listed.get("trips")).get("b.jpg");
        assertThat(image.location()).isEqualTo(site.put("raw/b.jpg", "longer"));
        assertThatIOException().isThrownBy(image::readHeader).withMessageContaining("declares");
    }

    @Test
    void aVersion2CanvasIsItsServiceOrElseItsImage() throws IOException {
        Listed listed = Listed.of(site.put("manifest", """
            {"@id": "BASE/manifest", "@type": "sc:Manifest", "sequences": [{"canvases": [
              {"label": [{"@value": "f. 1r", "@language": "la"}], "thumbnail": "BASE/small.jpg", "images": [{"resource":
                {"@id": "BASE/one/full/full/0/default.jpg",
                 "service": {"@id": "BASE/one/", "profile": "http://iiif.io/api/image/2/level1.json"}}}]},
              {"label": "f. 1v", "images": [{"resource": {"@type": "oa:Choice",
                "default": {"@id": "BASE/two.jpg"}, "item": ["rdf:nil"]}}]}]}]}"""));
        assertThat(listed.locations()).containsExactly(site.at("one/info.json"), site.at("two.jpg"));
        assertThat(listed.kinds()).containsOnly(IMAGE);
        OwnThumbnail thumbnail = listed.get("f. 1r").abilities().lookup(OwnThumbnail.class);
        assertThat(thumbnail.thumbnail().location()).isEqualTo(site.at("small.jpg"));
    }

    @Test
    void aVersion3CanvasMayHaveAChoiceOrNoImage() throws IOException {
        Listed listed = Listed.of(site.put("manifest.json", """
            {"id": "BASE/manifest.json", "type": "Manifest", "items": [
              {"type": "Canvas", "label": {"none": ["Lost"]}, "items": []},
              {"type": "Canvas", "label": {"la": ["Tabula"]}, "items": [{"items": [{"body": {"type": "Choice", "items": [
                {"id": "BASE/1", "type": "Image", "service": [{"id": "BASE/login", "type": "AuthCookieService1"},
                                                              {"id": "BASE/light", "type": "ImageService3"}]},
                {"id": "BASE/2", "type": "Image", "label": {"none": ["X-ray"]}}]}}]}]}]}"""));
        assertThat(listed.locations()).containsExactly(site.at("light/info.json"), site.at("2"));
        assertThat(listed.names()).containsExactly("Tabula", "X-ray");
        assertThat(listed.notices()).singleElement().asString().contains("Lost");
    }

    @Test
    void aCollectionsMembersAreFoldersOverAllItsPages() throws IOException {
        site.put("p2", """
            {"@id": "BASE/p2", "@type": "sc:Collection", "members": [{"@id": "BASE/c", "@type": "sc:Manifest", "label": "C"}],
             "manifests": [{"@id": "BASE/c", "label": "C"}]}""");
        site.put("p1", """
            {"@id": "BASE/p1", "@type": "sc:Collection", "next": {"@id": "BASE/p2"},
             "collections": [{"@id": "BASE/a", "label": "A"}], "manifests": [{"@id": "BASE/b/manifest.json", "label": "B"}]}""");
        Listed listed = Listed.of(site.put("top", """
            {"@id": "BASE/top", "@type": "sc:Collection", "first": "BASE/p1"}"""));
        assertThat(listed.names()).containsExactly("A", "B", "C");
        assertThat(listed.kinds()).containsOnly(FOLDER);
    }
}
