package org.vitrine.library.update;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Region;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Reads the words in a picture with the system's tesseract. */
final class Tesseract {
    /** A page of A4 at 300 dots to the inch. */
    private static final int LONGEST_SIDE = 3508;

    private static final int MOST_TEXT_BYTES = 200_000;

    /** Each language takes about as long again. */
    private static final int MOST_LANGUAGES = 3;

    private final String program;
    private final String languages;

    @Messages({
        "Tesseract.absent=reading the words in pictures needs tesseract: install the package tesseract-ocr",
        "Tesseract.noLanguage=tesseract knows no language: install a package such as tesseract-ocr-eng"
    })
    Tesseract(InstalledPrograms programs) throws IOException {
        program = programs.find("tesseract").orElseThrow(() -> new IOException(Bundle.Tesseract_absent()));
        List<String> favoured = List.of("eng", Locale.getDefault().getISO3Language());
        try (ChildProcess list = ChildProcess.start("tesseract", List.of(program, "--list-langs"))) {
            languages = textOf(list)
                    .lines()
                    .filter(line -> line.matches("[a-z]{3}(_[a-z]+)*") && !line.equals("osd"))
                    .sorted(Comparator.comparingInt(language -> -favoured.lastIndexOf(language)))
                    .limit(MOST_LANGUAGES)
                    .collect(Collectors.joining("+"));
        }
        if (languages.isEmpty()) {
            throw new IOException(Bundle.Tesseract_noLanguage());
        }
    }

    /** It gets pixels and never the file, so it reads every format and source that Vitrine does. */
    @Messages("Tesseract.failed=tesseract could not read it")
    String wordsIn(Entry image) throws IOException {
        ImageProvider provider = ImageProvider.getDefault();
        Region whole = Region.of(provider.describe(image, 0).size());
        BufferedImage page =
                provider.renderInShape(image, 0, whole, LONGEST_SIDE).image();
        try (ChildProcess run = ChildProcess.start("tesseract", List.of(program, "stdin", "stdout", "-l", languages))) {
            try (OutputStream in = run.input()) {
                in.write(("P5 " + page.getWidth() + " " + page.getHeight() + " 255\n")
                        .getBytes(StandardCharsets.US_ASCII));
                in.write(greyLevelsOf(page));
            }
            String text = textOf(run);
            if (!run.succeeded()) {
                throw new IOException(Problem.withDetails(Bundle.Tesseract_failed(), run.errors()));
            }
            return text;
        }
    }

    private static String textOf(ChildProcess run) throws IOException {
        InputStream out = run.output();
        String text = new String(out.readNBytes(MOST_TEXT_BYTES), StandardCharsets.UTF_8);
        out.transferTo(OutputStream.nullOutputStream());
        return text;
    }

    /** White shows through what is transparent. */
    private static byte[] greyLevelsOf(BufferedImage picture) {
        int width = picture.getWidth();
        byte[] levels = new byte[width * picture.getHeight()];
        int[] row = new int[width];
        for (int y = 0; y < picture.getHeight(); y++) {
            picture.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int light = (3 * ((row[x] >> 16) & 0xff) + 6 * ((row[x] >> 8) & 0xff) + (row[x] & 0xff)) / 10;
                levels[y * width + x] = (byte) (255 - (255 - light) * (row[x] >>> 24) / 255);
            }
        }
        return levels;
    }
}
