package org.vitrine.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.fuzz.FuzzTarget.Fixture;

/** Makes small files of each coding with ImageMagick, libvips, ExifTool and 7-Zip. They hold no time and no chance. */
record ToolFixtures(Path folder) {
    /** In a recipe, "scene" converts a picture with odd sides and alpha, and "flat" one of 8 bits without alpha. */
    private static final String PRELUDE = """
            export MAGICK_THREAD_LIMIT=1 SOURCE_DATE_EPOCH=0 TZ=UTC
            [[ -e scene.pam ]] || convert -size 35x21 xc: -seed 1 -alpha set -channel RGBA -fx 'i/50+j/90*u+rand()/9' scene.pam
            scene() { convert +dither scene.pam -define png:exclude-chunks=date,time "$@"; }
            flat() { scene -alpha off -depth 8 "$@"; }
            frames() {
              convert +dither -delay 7 -size 20x15 -page 20x15+0+0 xc:red -size 6x6 -dispose Previous -page +2+2 xc:blue \\
                -dispose Background -page +10+4 xc:none -dispose None -page +14+8 xc:white "$@"
            }
            """;

    /** @param recipes one a line: a file's name, and the shell commands that write it as $f */
    List<Fixture> make(String recipes) throws IOException, InterruptedException {
        List<Fixture> fixtures = new ArrayList<>();
        for (String recipe : recipes.lines().toList()) {
            String[] parts = recipe.split(" +", 2);
            Process shell = new ProcessBuilder("bash", "-euc", PRELUDE + "f=$0; rm -f $f; " + parts[1], parts[0])
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (shell.waitFor() != 0) {
                throw new IOException(recipe + ": " + output);
            }
            fixtures.add(new Fixture(parts[0], Files.readAllBytes(folder.resolve(parts[0]))));
        }
        return fixtures;
    }
}
