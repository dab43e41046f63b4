package org.vitrine.catalog.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.marks.api.Marks;
import org.vitrine.sqlite.SqlConnection;
import org.vitrine.storage.AtomicFile;
import org.vitrine.storage.Cancellation;

/** The whole catalog as one JSON document, streamed. docs/reference/catalog-export.md describes it. */
final class CatalogExportFile {
    private static final String FORMAT = "vitrine-catalog";
    private static final int VERSION = 2;
    private static final int PAGE = 1000;

    private CatalogExportFile() {}

    static void write(SqlConnection sql, Path file) throws SQLException, IOException {
        AtomicFile.write(file, out -> {
            try (JsonGenerator json = MarksJson.FACTORY.createGenerator(out).useDefaultPrettyPrinter()) {
                json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
                writeDocument(sql, json);
                json.writeRaw('\n');
            }
        });
    }

    private static void writeDocument(SqlConnection sql, JsonGenerator json) throws SQLException, IOException {
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeNumberField("version", VERSION);
        json.writeBooleanField("writeSidecars", new SettingsTable(sql).writesSidecars());
        json.writeStringField("sidecarNames", XmpStateJson.nameOf(new SettingsTable(sql).sidecarNaming()));
        json.writeObjectFieldStart("savedSearches");
        for (Map.Entry<String, String> search :
                new SettingsTable(sql).savedSearches().entrySet()) {
            json.writeStringField(search.getKey(), search.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("images");
        ImageTable rows = new ImageTable(sql);
        for (List<ImageRow> page = rows.after(0, PAGE);
                !page.isEmpty();
                page = rows.after(page.get(page.size() - 1).id(), PAGE)) {
            Cancellation.check();
            for (ImageRow row : page) {
                if (!row.marks().equals(Marks.NONE) || !row.xmp().marks().equals(Marks.NONE)) {
                    ImageRowJson.write(json, row);
                }
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Returns the number of images. */
    @Messages({
        "# {0} - a line",
        "# {1} - what is wrong",
        "CatalogExportFile.invalid=not a valid catalog export (line {0}: {1})"
    })
    static int read(SqlConnection sql, Path file) throws SQLException, IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = MarksJson.FACTORY.createParser(in)) {
            try {
                parser.nextToken();
                return readDocument(sql, new JsonInput(parser));
            } catch (JsonProcessingException e) {
                String line = Integer.toString(parser.currentLocation().getLineNr());
                throw new IOException(Bundle.CatalogExportFile_invalid(line, e.getOriginalMessage()), e);
            }
        }
    }

    @Messages({
        "CatalogExportFile.format=\"format\" must be \"vitrine-catalog\"",
        "CatalogExportFile.newer=a newer Vitrine wrote it",
        "CatalogExportFile.trailing=text follows the document"
    })
    private static int readDocument(SqlConnection sql, JsonInput json) throws SQLException, IOException {
        String format = "";
        int images = 0;
        json.startObject();
        while (json.nextField()) {
            switch (json.field()) {
                case "format" -> format = json.text();
                case "version" -> {
                    if (json.integer() > VERSION) {
                        throw json.failure(Bundle.CatalogExportFile_newer());
                    }
                }
                case "writeSidecars" -> new SettingsTable(sql).setWritesSidecars(json.flag());
                case "sidecarNames" ->
                    new SettingsTable(sql).setSidecarNaming(XmpStateJson.constant(json, SidecarNaming.class));
                case "savedSearches" -> {
                    json.startObject();
                    while (json.nextField()) {
                        new SettingsTable(sql).saveSearch(json.field(), json.text());
                    }
                }
                case "images" -> {
                    for (json.startArray(); json.nextItem(); images++) {
                        Cancellation.check();
                        merge(new ImageTable(sql), ImageRowJson.read(json));
                    }
                }
                default -> throw json.unknownField();
            }
        }
        if (!format.equals(FORMAT)) {
            throw json.failure(Bundle.CatalogExportFile_format());
        }
        if (json.parser().nextToken() != null) {
            throw json.failure(Bundle.CatalogExportFile_trailing());
        }
        return images;
    }

    /** What the export sets wins, and what only the catalog has stays. */
    private static void merge(ImageTable rows, ImageRow imported) throws SQLException {
        if (imported.displacedBy() != null) {
            if (rows.displacedWithin(imported.location()).stream()
                    .noneMatch(row -> row.marks().equals(imported.marks()))) {
                rows.put(imported);
            }
            return;
        }
        rows.put(rows.at(imported.location())
                .map(row -> row.withMarks(new MarksDifference(Marks.NONE, imported.marks()).applyTo(row.marks())))
                .orElse(imported));
    }
}
