package org.vitrine.duplicates;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.duplicates.api.DuplicateFinder.Likeness;
import org.vitrine.duplicates.api.Group;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** Makes pictures in a folder, and searches them. */
record Album(Path folder, List<Problem> problems) {
    Album(Path folder) {
        this(folder, new CopyOnWriteArrayList<>());
    }

    static BufferedImage drawn(int width, int height, Color ground, Consumer<Graphics2D> drawing) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(ground);
        g.fillRect(0, 0, width, height);
        drawing.accept(g);
        g.dispose();
        return image;
    }

    /** 600 by 400 pixels of ovals, which differ for each seed. */
    static BufferedImage scene(long seed) {
        Random random = new Random(seed);
        return drawn(600, 400, Color.GRAY, g -> {
            for (int i = 0; i < 40; i++) {
                g.setColor(new Color(random.nextInt()));
                g.fillOval(
                        random.nextInt(600) - 60,
                        random.nextInt(400) - 60,
                        30 + random.nextInt(200),
                        30 + random.nextInt(200));
            }
        });
    }

    static BufferedImage resized(BufferedImage image, int width, int height) {
        return drawn(
                width,
                height,
                Color.BLACK,
                g -> g.drawImage(
                        image.getScaledInstance(width, height, java.awt.Image.SCALE_AREA_AVERAGING), 0, 0, null));
    }

    /** In the format of the name's extension. */
    Path write(String name, BufferedImage image) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(ImageIO.write(image, name.substring(name.lastIndexOf('.') + 1), file.toFile()))
                .isTrue();
        return file;
    }

    void zip(String name, Path member) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry("zipped-" + member.getFileName()));
            Files.copy(member, zip);
        }
    }

    Entry entry(String place) throws IOException {
        return Sources.resolve(Locations.parse(place, folder));
    }

    List<Group> groups(Likeness likeness, String... places) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String place : places) {
            entries.add(entry(place));
        }
        return DuplicateFinder.getDefault().find(entries, likeness, problems::add);
    }

    /** Each group as its names, with spaces between them. */
    List<String> find(Likeness likeness, String... places) throws IOException {
        return groups(likeness, places).stream()
                .map(group -> group.entries().stream().map(Entry::name).collect(Collectors.joining(" ")))
                .toList();
    }
}
