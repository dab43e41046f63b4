package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.SharedImages;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.servers.Lighttpd;
import org.vitrine.servers.S3Proxy;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Connector;

class PublishingTest {
    @TempDir
    Path folder;

    @Test
    void aGalleryInABucketCarriesMarksAndRegionsToWhoeverOpensIt() throws Exception {
        Entry photo =
                Sources.resolve(Run.picture(folder.resolve("a.png"), 400, 200).toUri());
        Annotation region = new Annotation(
                "r",
                0,
                Annotation.Shape.ELLIPSE,
                List.of(new Annotation.Point(0, 0), new Annotation.Point(40, 20)),
                "eye",
                "",
                0);
        Catalog.getDefault()
                .edit(
                        List.of(photo),
                        marks -> marks.withRating(4)
                                .withTag("Birds|Heron")
                                .withRegions(List.of(region))
                                .withRotation(90));
        try (S3Proxy store = new S3Proxy(folder.resolve("store"))) {
            Lookup.getDefault().lookupAll(Connector.class).stream()
                    .filter(form -> form.displayName().startsWith("S3"))
                    .findFirst()
                    .orElseThrow()
                    .connect(store.formAnswers());
            String[] export = {
                "export",
                "a.png",
                "--as",
                "gallery",
                "--size",
                "200",
                "--out",
                store.location("site/trip").toString()
            };

            assertThat(Run.in(folder, export).errors()).isEmpty();
            assertThat(store.bucketFolder().resolve("site/trip/index.html")).isNotEmptyFile();
            Entry published = Listing.of(Sources.resolve(store.location("site/trip/gallery.json")))
                    .toList()
                    .get(0);
            Marks carried = Catalog.getDefault().read(published);
            assertThat(carried.withRegions(List.of()))
                    .isEqualTo(Marks.NONE.withRating(4).withTag("Birds|Heron"));
            assertThat(carried.regions())
                    .extracting(Annotation::bounds)
                    .containsExactly(new Rectangle2D.Double(90, 0, 10, 20));
            assertThat(SharedImages.getDefault().sizeOf(published, 0)).isEqualTo(new Size(100, 200));
            assertThat(Run.in(folder, "search", "tag:Heron").out()).doesNotContain("s3:");

            Catalog.getDefault().edit(List.of(published), marks -> marks.withRating(0));
            assertThat(Catalog.getDefault().read(published)).isEqualTo(carried.withRating(0));
            assertThat(Run.in(folder, export).errors())
                    .singleElement()
                    .asString()
                    .contains("new or empty folder");
        }
    }

    @Test
    void commandsMakeFoldersCopyAndExportOnAServer() throws Exception {
        Run.picture(folder.resolve("a.png"), 40, 20);
        try (Lighttpd server = new Lighttpd(folder.resolve("server"), "")) {
            String place = server.location("x/y/").toString();

            assertThat(Run.in(folder, "files", "mkdir", place).errors()).isEmpty();
            assertThat(Run.in(folder, "files", "copy", "a.png", place).lines()).containsExactly(place + "a.png");
            assertThat(Run.in(folder, "export", "a.png", "--out", place).errors())
                    .isEmpty();
            assertThat(Run.in(folder, "export", "a.png", "--out", place + "all.zip")
                            .errors())
                    .isEmpty();
            assertThat(server.root().resolve("x/y").toFile().list())
                    .containsExactlyInAnyOrder("a.png", "a (2).png", "all.zip");
            assertThat(Run.in(folder, "files", "trash", place + "a.png").errors())
                    .singleElement()
                    .asString()
                    .contains("no trash");
        }
    }

    @Test
    void aHugeImageIsPublishedAsTilesAtFullSize() throws Exception {
        Run.picture(folder.resolve("wide.png"), 9001, 30);

        assertThat(Run.in(folder, "export", "wide.png", "--as", "gallery", "--tiles", "--out", "site")
                        .errors())
                .isEmpty();

        Entry tiled = Listing.of(
                        Sources.resolve(folder.resolve("site/gallery.json").toUri()))
                .toList()
                .get(0);
        assertThat(tiled.extension()).isEqualTo("dzi");
        BufferedImage middle =
                SharedImages.getDefault().appearance(tiled, 0, new Region(4000, 0, 1000, 30), new Size(100, 3));
        assertThat(new Color(middle.getRGB(10, 1)).getGreen()).isLessThan(10);
        assertThat(new Color(middle.getRGB(90, 1)).getGreen()).isGreaterThan(245);
        assertThat(folder.resolve("site/images/wide.png_files/0/0_0.jpg")).isNotEmptyFile();
    }
}
