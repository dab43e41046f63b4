package org.vitrine.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.Facet;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.Matches;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Sources;

class SearchTest extends InLibrary {
    private void addThree() throws IOException {
        photo(
                "Holiday/tram.jpg",
                "-Make=Canon",
                "-Model=Canon EOS 5D",
                "-LensModel=EF50mm f/1.8",
                "-ISO=200",
                "-ExposureTime=1/250",
                "-FNumber=2.8",
                "-DateTimeOriginal=2021:06:05 10:00:00",
                "-GPSLatitude*=38.7139",
                "-GPSLongitude*=-9.1334",
                "-XMP:Description=A yellow one");
        photo(
                "Holiday/Am Mühle/fjord.jpg",
                "-Make=NIKON CORPORATION",
                "-Model=NIKON D850",
                "-LensModel=500mm f/5.6",
                "-ISO=3200",
                "-Orientation#=6",
                "-DateTimeOriginal=2023:01:01 00:10:00",
                "-GPSLatitude*=60.39",
                "-GPSLongitude*=5.32",
                "-XMP:Rating=4",
                "-XMP:HierarchicalSubject=Birds|Gull");
        Files.setLastModifiedTime(photo("DSC0042.png"), FileTime.from(Instant.parse("2020-02-02T12:00:00Z")));
        add(photos);
    }

    @Test
    void wordsAndFiltersFindWhatTheyName() throws IOException {
        addThree();
        SoftAssertions all = new SoftAssertions();
        for (List<String> row : List.of(
                List.of("canon", "tram.jpg"),
                List.of("CAN", "tram.jpg"),
                List.of("holiday", "fjord.jpg tram.jpg"),
                List.of("muhle", "fjord.jpg"),
                List.of("yellow", "tram.jpg"),
                List.of("portugal", "tram.jpg"),
                List.of("0042", "DSC0042.png"),
                List.of("png", "DSC0042.png"),
                List.of("ds", "DSC0042.png"),
                List.of("DSC0042.png", "DSC0042.png"),
                List.of("taken:2021", "tram.jpg"),
                List.of("taken:2021-06", "tram.jpg"),
                List.of("taken:2021-07", ""),
                List.of("taken:2019..2021-03", "DSC0042.png"),
                List.of("taken:>2021", "fjord.jpg"),
                List.of("taken:2021..", "fjord.jpg tram.jpg"),
                List.of("taken:<=2021-06-05", "tram.jpg DSC0042.png"),
                List.of("camera:nikon", "fjord.jpg"),
                List.of("camera:\"eos 5d\"", "tram.jpg"),
                List.of("camera:=\"Canon EOS\"", ""),
                List.of("lens:50mm", "tram.jpg"),
                List.of("lens:500mm", "fjord.jpg"),
                List.of("iso:>=1600", "fjord.jpg"),
                List.of("iso:<1600", "tram.jpg"),
                List.of("iso:100..200", "tram.jpg"),
                List.of("place:lisbon", "tram.jpg"),
                List.of("place:norway", "fjord.jpg"),
                List.of("near:38.71,-9.14,5km", "tram.jpg"),
                List.of("near:38.71,-9.14,100m", ""),
                List.of("near:50,0,2000km", "fjord.jpg tram.jpg"),
                List.of("width:>=60", "tram.jpg DSC0042.png"),
                List.of("height:60", "fjord.jpg"),
                List.of("type:jpg", "fjord.jpg tram.jpg"),
                List.of("type:JPEG", "fjord.jpg tram.jpg"),
                List.of("type:png", "DSC0042.png"),
                List.of("is:video", ""),
                List.of("in:Holiday", "fjord.jpg tram.jpg"),
                List.of("in:Holi", ""),
                List.of("in:\"Holiday/Am Mühle\"", "fjord.jpg"),
                List.of("tag:birds", "fjord.jpg"),
                List.of("-tag:birds", "tram.jpg DSC0042.png"),
                List.of("holiday -canon", "fjord.jpg"),
                List.of("rating:>=3", "fjord.jpg"),
                List.of("rating:0", "tram.jpg DSC0042.png"),
                List.of("is:marked", "fjord.jpg tram.jpg"),
                List.of("\" OR * (", ""),
                List.of("", "fjord.jpg tram.jpg DSC0042.png"))) {
            all.assertThat(String.join(" ", find(row.get(0)))).as(row.get(0)).isEqualTo(row.get(1));
        }
        all.assertAll();
        assertThat(problems).isEmpty();
    }

    @Test
    void shapesAreUprightAndTurnedAsMarked() throws IOException {
        addThree();
        float[] before = search("holiday").shapes();
        Catalog.getDefault()
                .edit(
                        List.of(Sources.resolve(
                                photos.resolve("Holiday/tram.jpg").toUri())),
                        marks -> marks.withRotation(90).withFavourite(true));
        update();

        assertThat(before[0]).isLessThan(1);
        assertThat(before[1]).isGreaterThan(1);
        assertThat(search("is:favourite").shapes()).containsExactly(before[0]);
    }

    @Test
    void aFilterThatCannotBeReadIsExplained() throws IOException {
        assertThat(search("taken:2021-13 canon").hints())
                .singleElement()
                .asString()
                .contains("taken:2021-13", "taken:2021-06");
    }

    @Test
    void eachFacetValueFindsAsManyAsItCounts() throws IOException {
        addThree();
        photo(
                "mark2.jpg",
                "-Model=Canon EOS 5D Mark II",
                "-XMP:HierarchicalSubject=Birds|Tern",
                "-XMP:HierarchicalSubject=birds|Gull",
                "-XMP:Rating=-1");
        photo("other.jpg", "-Model=A \"quoted\" one", "-XMP:HierarchicalSubject=Animals|Birds");
        update();

        Map<Facet, List<Facet.Value>> facets = search("").facets();

        assertThat(facets).containsOnlyKeys(Facet.values());
        assertThat(facets.get(Facet.TAG).get(0).count()).isEqualTo(2);
        for (Facet.Value value : facets.values().stream().flatMap(List::stream).toList()) {
            assertThat(search(value.filter()).count()).as(value.filter()).isEqualTo(value.count());
        }
    }

    @Test
    void aPhotoKeepsTheDayOfThePlaceWhereItWasTaken() throws IOException {
        photo("hawaii.jpg", "-DateTimeOriginal=2021:12:31 23:30:00", "-OffsetTimeOriginal=-10:00");
        photo("tokyo.jpg", "-DateTimeOriginal=2022:01:01 00:30:00", "-OffsetTimeOriginal=+09:00");
        photo("IMG-20220101-WA0003.jpg");
        add(photos);

        assertThat(find("taken:2021")).containsExactly("hawaii.jpg");
        assertThat(search("").days())
                .containsExactly(
                        new Matches.Day(Optional.of(LocalDate.of(2022, 1, 1)), 0, 2),
                        new Matches.Day(Optional.of(LocalDate.of(2021, 12, 31)), 2, 1));
        assertThat(namesOf(library.search("-wa", photos, Matches.Ordering.NEWEST_INSTANT_FIRST)))
                .containsExactly("hawaii.jpg", "tokyo.jpg");
        assertThat(search("").pictures(0, 3))
                .extracting(found -> found.taken().map(Instant::toString).orElse("none"))
                .containsExactly("2021-12-31T15:30:00Z", "none", "2022-01-01T09:30:00Z");
    }

    @Test
    void daysHoldEveryPictureOfThousands() throws IOException {
        byte[] image = Files.readAllBytes(photo("2020-01-01.jpg"));
        Random random = new Random(7);
        Map<LocalDate, Integer> expected = new TreeMap<>(Comparator.reverseOrder());
        expected.put(LocalDate.of(2020, 1, 1), 1);
        for (int number = 0; number < 2500; number++) {
            LocalDate day = LocalDate.of(2019, 1, 1).plusDays((long) Math.pow(300, random.nextDouble()));
            Files.write(photos.resolve(day + " n" + number + ".jpg"), image);
            expected.merge(day, 1, Integer::sum);
        }
        add(photos);

        assertThat(search("").days().stream().map(day -> Map.entry(day.date().orElseThrow(), day.count())))
                .containsExactlyElementsOf(expected.entrySet());
        assertThat(search("n").count()).isEqualTo(2500);
    }

    @Test
    void clustersPartAsTheMapComesCloserAndOpenIntoTheirOwnPictures() throws IOException {
        addThree();
        photo("belem.jpg", "-GPSLatitude*=38.6916", "-GPSLongitude*=-9.2160");
        photo("pole.jpg", "-GPSLatitude*=-89.9", "-GPSLongitude*=180");
        update();
        Matches all = search("");
        Rectangle2D world = new Rectangle2D.Double(0, 0, 1, 1);

        assertThat(all.clusters(world, 6)).extracting(Matches.Cluster::count).containsExactly(2, 1, 1);
        assertThat(all.clusters(search("place:portugal").extent().orElseThrow(), 15))
                .extracting(Matches.Cluster::count)
                .containsExactly(1, 1);
        for (int level = 2; level < 9; level++) {
            for (Matches.Cluster cluster : all.clusters(world, level)) {
                assertThat(search(cluster.filter()).count())
                        .as(cluster.filter())
                        .isEqualTo(cluster.count());
                assertThat(search(cluster.filter()).idAt(0)).isEqualTo(all.idAt(cluster.cover()));
            }
        }
    }

    @Test
    void marksAreFoundAsTheyChangeAlsoOutsideTheLibrary() throws IOException {
        Path inside = photo("in/a.jpg", "-Make=Canon");
        Path outside = photo("out/b.jpg");
        add(inside.getParent());
        assertThat(find("")).containsExactly("a.jpg");

        mark(inside, marks -> marks.withFavourite(true).withLabel("Red"));
        mark(outside, marks -> marks.withNote("a heron").withTag("Birds"));
        assertThat(find("canon is:favourite label:red")).containsExactly("a.jpg");
        assertThat(find("her tag:birds in:out")).containsExactly("b.jpg");

        reopen();
        mark(outside, marks -> Marks.NONE);
        mark(inside, marks -> marks.withFavourite(false));
        assertThat(find("")).containsExactly("a.jpg");
        assertThat(find("is:favourite")).isEmpty();
    }

    @Test
    void aSmallerCopyIsLikeItsOriginalAndAnotherPictureIsNot() throws IOException {
        ImageIO.write(clouds(1, 400), "png", photos.resolve("original.png").toFile());
        ImageIO.write(clouds(1, 150), "jpg", photos.resolve("copy.jpg").toFile());
        ImageIO.write(clouds(2, 400), "png", photos.resolve("other.png").toFile());
        LibraryFolder folder = add(photos);
        assertThat(find("like:original.png")).isEmpty();

        library.hashPictures(folder, this);

        assertThat(find("like:original.png")).containsExactlyInAnyOrder("original.png", "copy.jpg");
        assertThat(search("like:http://127.0.0.1:1/a.jpg").hints())
                .singleElement()
                .asString()
                .contains("neither on this computer");
    }

    @Test
    void theWordsInAScanAreFoundWhileItsFolderHasTheOption() throws IOException {
        BufferedImage page = new BufferedImage(900, 200, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = page.createGraphics();
        g.setColor(Color.BLACK);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 56));
        g.drawString("Invoice for marmalade", 30, 110);
        ImageIO.write(page, "png", photos.resolve("scan.png").toFile());
        LibraryFolder folder = add(photos);
        library.readWords(folder, this);
        assertThat(find("marmalade")).isEmpty();

        library.setOptions(folder.withReadsWords(true));
        library.readWords(library.folders().get(0).folder(), this);
        assertThat(find("marmalade invoice")).containsExactly("scan.png");

        library.setOptions(folder);
        assertThat(find("marmalade")).isEmpty();
    }

    private static BufferedImage clouds(int seed, int side) {
        BufferedImage coarse = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        coarse.setRGB(0, 0, 8, 8, new Random(seed).ints(64).toArray(), 0, 8);
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(coarse, 0, 0, side, side, null);
        return image;
    }
}
