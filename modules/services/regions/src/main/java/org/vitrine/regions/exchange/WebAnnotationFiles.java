package org.vitrine.regions.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.openide.util.NbBundle.Messages;
import org.vitrine.annotations.WebAnnotationReader;
import org.vitrine.annotations.WebAnnotationWriter;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.source.api.Entry;

/** Files of Web Annotations, as IIIF viewers exchange them. */
public final class WebAnnotationFiles {
    private WebAnnotationFiles() {}

    /** A local image is named without its folder, which is nobody else's business. */
    public static void write(List<Annotation> regions, Entry image, OutputStream out) throws IOException {
        String address = image.location().toString();
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            WebAnnotationWriter.write(
                    regions, image.isRemote() ? address : address.substring(address.lastIndexOf('/') + 1), json);
        }
    }

    /** @return false, having read nothing, for any other file */
    @Messages({
        "# {0} - count",
        "WebAnnotationFiles.unplaced={0,choice,1#one annotation points|1<{0} annotations point} at no part of the image"
    })
    static boolean readIfItIsOne(Path file, int shownPage, ImportFindings found) throws IOException {
        JsonNode root;
        try (InputStream in = Files.newInputStream(file)) {
            root = new ObjectMapper().readTree(in);
        } catch (JsonProcessingException | CharConversionException other) {
            return false;
        }
        if (!WebAnnotationReader.recognises(root)) {
            return false;
        }
        WebAnnotationReader reader = new WebAnnotationReader().read(root);
        boolean hasPages = root.findValue("vitrine") != null;
        for (Annotation region : reader.regions()) {
            found.add(RegionEdits.withId(
                    hasPages ? region : RegionEdits.onPage(region, shownPage),
                    UUID.randomUUID().toString()));
        }
        if (reader.unplaced() > 0) {
            found.lose(file.getFileName().toString(), Bundle.WebAnnotationFiles_unplaced(reader.unplaced()));
        }
        return true;
    }
}
