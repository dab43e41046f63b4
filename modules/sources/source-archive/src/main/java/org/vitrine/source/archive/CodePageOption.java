package org.vitrine.source.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.SourceOption;
import org.vitrine.storage.Directories;

/** The user's choice of code page for one archive. Each has a small file, so two processes never overwrite each other. */
@Messages({
    "CodePageOption.name=Encoding of Names",
    "CodePageOption.automatic=Automatic",
    "CodePageOption.unicode=Unicode",
    "CodePageOption.western=Western",
    "CodePageOption.central=Central European",
    "CodePageOption.cyrillic=Cyrillic",
    "CodePageOption.greek=Greek",
    "CodePageOption.turkish=Turkish",
    "CodePageOption.baltic=Baltic",
    "CodePageOption.hebrew=Hebrew",
    "CodePageOption.arabic=Arabic",
    "CodePageOption.thai=Thai",
    "CodePageOption.vietnamese=Vietnamese",
    "CodePageOption.japanese=Japanese",
    "CodePageOption.simplified=Simplified Chinese",
    "CodePageOption.traditional=Traditional Chinese",
    "CodePageOption.korean=Korean"
})
record CodePageOption(URI archive) implements SourceOption {
    private static final Logger LOG = Logger.getLogger(CodePageOption.class.getName());
    private static final Map<String, String> CHARSETS_BY_CHOICE = charsetsByChoice();

    @Override
    public String displayName() {
        return Bundle.CodePageOption_name();
    }

    @Override
    public List<String> choices() {
        return Stream.concat(Stream.of(Bundle.CodePageOption_automatic()), CHARSETS_BY_CHOICE.keySet().stream())
                .toList();
    }

    @Override
    public String selected() {
        String stored = stored();
        return CHARSETS_BY_CHOICE.entrySet().stream()
                .filter(choice -> choice.getValue().equals(stored))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(Bundle::CodePageOption_automatic);
    }

    @Override
    public void select(String choice) throws IOException {
        String charset = CHARSETS_BY_CHOICE.get(choice);
        if (charset != null) {
            Files.createDirectories(folder());
            Files.writeString(file(), charset);
        } else if (choice.equals(Bundle.CodePageOption_automatic())) {
            Files.deleteIfExists(file());
        } else {
            throw new IllegalArgumentException("Not one of the choices: " + choice);
        }
    }

    /** Empty while the code page is detected. */
    Optional<Charset> chosen() {
        return Optional.of(stored()).filter(CHARSETS_BY_CHOICE::containsValue).map(Charset::forName);
    }

    private String stored() {
        Path file = file();
        try {
            return Files.exists(file) ? Files.readString(file).strip() : "";
        } catch (IOException e) {
            LOG.log(Level.FINE, "Detecting the code page instead", e);
            return "";
        }
    }

    private Path file() {
        return folder().resolve(UUID.nameUUIDFromBytes(archive.toString().getBytes(StandardCharsets.UTF_8))
                .toString());
    }

    private static Path folder() {
        return Directories.current().settings().resolve("zip-code-pages");
    }

    private static Map<String, String> charsetsByChoice() {
        Map<String, String> choices = new LinkedHashMap<>();
        add(choices, Bundle.CodePageOption_unicode(), "UTF-8");
        add(choices, Bundle.CodePageOption_western(), "CP437", "CP850", "Windows-1252", "MacRoman");
        add(choices, Bundle.CodePageOption_central(), "CP852", "Windows-1250");
        add(choices, Bundle.CodePageOption_cyrillic(), "CP866", "Windows-1251", "KOI8-R");
        add(choices, Bundle.CodePageOption_greek(), "CP737", "Windows-1253");
        add(choices, Bundle.CodePageOption_turkish(), "CP857", "Windows-1254");
        add(choices, Bundle.CodePageOption_baltic(), "CP775", "Windows-1257");
        add(choices, Bundle.CodePageOption_hebrew(), "CP862", "Windows-1255");
        add(choices, Bundle.CodePageOption_arabic(), "Windows-1256");
        add(choices, Bundle.CodePageOption_thai(), "Windows-874");
        add(choices, Bundle.CodePageOption_vietnamese(), "Windows-1258");
        add(choices, Bundle.CodePageOption_japanese(), "Windows-932", "EUC-JP");
        add(choices, Bundle.CodePageOption_simplified(), "GBK");
        add(choices, Bundle.CodePageOption_traditional(), "Big5");
        add(choices, Bundle.CodePageOption_korean(), "Windows-949");
        return choices;
    }

    private static void add(Map<String, String> choices, String script, String... charsets) {
        Stream.of(charsets)
                .filter(Charset::isSupported)
                .forEach(charset -> choices.put(script + " (" + charset + ")", charset));
    }
}
