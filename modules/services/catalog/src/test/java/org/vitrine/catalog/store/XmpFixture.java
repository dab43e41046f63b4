package org.vitrine.catalog.store;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.vitrine.catalog.api.Change;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** Real images, and packets as other programs write them. */
abstract class XmpFixture extends CatalogFixture {
    static final String FACE = """
            <mwg-rs:Regions rdf:parseType="Resource"><mwg-rs:RegionList><rdf:Bag><rdf:li rdf:parseType="Resource">
            <mwg-rs:Name>Ann</mwg-rs:Name><mwg-rs:Type>Face</mwg-rs:Type>
            <mwg-rs:Area stArea:x="0.25" stArea:y="0.2" stArea:w="0.1" stArea:h="0.2" stArea:unit="normalized"/>
            </rdf:li></rdf:Bag></mwg-rs:RegionList></mwg-rs:Regions>""";

    /** 200 by 100 and black, but white where {@link #FACE} says. */
    Entry photo(String name) throws IOException {
        BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 400; i++) {
            image.setRGB(40 + i % 20, 10 + i / 20, 0xFFFFFF);
        }
        ImageIO.write(image, name.endsWith("png") ? "png" : "jpg", path(name).toFile());
        return entry(name);
    }

    @Override
    List<Change> mark(Entry image, UnaryOperator<Marks> edit) throws IOException {
        List<Change> changes = super.mark(image, edit);
        catalog.awaitSidecars();
        return changes;
    }

    /** What the files alone say, to a catalog that has never seen them. */
    Marks onAnotherComputer(String name) throws IOException {
        catalog.awaitSidecars();
        try (SqliteCatalog other = new SqliteCatalog(Files.createTempDirectory(home, "computer"), CACHE)) {
            return other.read(entry(name));
        }
    }

    String exiftool(String name, String format) throws Exception {
        return Tools.run("exiftool", "-p", format, path(name));
    }

    void exiftoolSets(String name, String... assignments) throws Exception {
        Tools.run(Stream.of(List.of("exiftool", "-overwrite_original"), List.of(assignments), List.of(path(name)))
                .flatMap(List::stream)
                .toArray());
    }

    Path sidecar(String name, String properties) throws IOException {
        return Files.writeString(path(name), packet(properties));
    }

    static String packet(String properties) {
        return """
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
                  xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:lr="http://ns.adobe.com/lightroom/1.0/"
                  xmlns:darktable="http://darktable.sf.net/" xmlns:stArea="http://ns.adobe.com/xmp/sType/Area#"
                  xmlns:digiKam="http://www.digikam.org/ns/1.0/" xmlns:tiff="http://ns.adobe.com/tiff/1.0/"
                  xmlns:mwg-rs="http://www.metadataworkinggroup.com/schemas/regions/">
                """ + properties + "</rdf:Description></rdf:RDF></x:xmpmeta>";
    }

    static String rating(Object stars) {
        return "<xmp:Rating>" + stars + "</xmp:Rating>";
    }

    static String bag(String property, String... items) {
        return "<" + property + "><rdf:Bag><rdf:li>" + String.join("</rdf:li><rdf:li>", items) + "</rdf:li></rdf:Bag></"
                + property + ">";
    }
}
