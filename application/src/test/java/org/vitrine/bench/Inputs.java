package org.vitrine.bench;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** The large inputs, each made when first asked for and then kept. They are Debian's MATE wallpapers, enlarged. */
record Inputs(Path folder) {
    static final int PHOTOS = 24;
    private static final String SCENES = "/usr/share/backgrounds/mate/nature";

    private interface Recipe {
        void make(Path target) throws IOException, InterruptedException;
    }

    /** 24-megapixel JPEGs with a sensor's grain, in which red, green and blue prevail in turn. */
    Path photos() throws IOException, InterruptedException {
        return made("photos", target -> Tools.shell("""
                mkdir "$1" && cd "$1" && count=0
                vips gaussnoise noise.v 6000 4000 --mean 0 --sigma 4 --seed 7
                for scene in "$2"/*.jpg "$2"/*.jpg "$2"/*.jpg; do
                  ((count < $3)) || break
                  cast=(8 8 8) && cast[count % 3]=145
                  vips thumbnail "$scene" scene.v 6000 --height 4000 --crop centre
                  vips add scene.v noise.v grainy.v
                  vips linear grainy.v "$(printf 'photo%02d.jpg[Q=95,strip]' $count)" 0.4 "${cast[*]}" --uchar
                  count=$((count + 1))
                done
                rm ./*.v""", target, SCENES, PHOTOS));
    }

    /** The same photos with the small EXIF preview that cameras add. */
    Path cameraPhotos() throws IOException, InterruptedException {
        Path photos = photos();
        return made("camera", target -> Tools.shell("""
                cp -r "$2" "$1" && cd "$1"
                vipsthumbnail ./*.jpg --size 160 -o '%s.small.jpeg[strip]'
                exiftool -q -overwrite_original -Make=Bench '-ThumbnailImage<=%f.small.jpeg' ./*.jpg
                rm ./*.jpeg""", target, photos));
    }

    Path twoThousandPhotos() throws IOException, InterruptedException {
        Path photos = photos();
        return made("long", target -> {
            Files.createDirectory(target);
            for (int i = 0; i < 2000; i++) {
                Files.createLink(
                        target.resolve("photo%04d.jpg".formatted(i)),
                        photos.resolve("photo%02d.jpg".formatted(i % PHOTOS)));
            }
        });
    }

    Path panorama() throws IOException, InterruptedException {
        return made("pano.jpg", target -> tiled(target + "[Q=88,strip]", 30_000, 10_000));
    }

    Path gigapixel() throws IOException, InterruptedException {
        return made(
                "giga.tif", target -> tiled(target + "[tile,pyramid,bigtiff,compression=jpeg,Q=85]", 40_960, 24_960));
    }

    Path manyFiles() throws IOException, InterruptedException {
        return made("many", target -> {
            Files.createDirectory(target);
            byte[] image = tinyImage();
            for (int i = 0; i < 100_000; i++) {
                Files.write(target.resolve("IMG_" + i + ".jpg"), image);
            }
        });
    }

    /** Links to photos of 1,200 pixels in several shapes, so that every thumbnail has to be made. */
    Path manyPhotos() throws IOException, InterruptedException {
        Path shapes = made("shapes", target -> Tools.shell("""
                mkdir "$1" && cd "$1" && count=0
                for scene in "$2"/*.jpg; do
                  for shape in 1200x800 800x1200 1200x900 1200x675; do
                    vips thumbnail "$scene" "$((count++)).jpg[strip]" "${shape%x*}" --height "${shape#*x}" --crop centre
                  done
                done""", target, SCENES));
        return made("many-photos", target -> {
            Files.createDirectory(target);
            List<Path> photos;
            try (Stream<Path> files = Files.list(shapes)) {
                photos = files.sorted().toList();
            }
            Random random = new Random(1);
            for (int i = 0; i < 100_000; i++) {
                Files.createLink(target.resolve("IMG_" + i + ".jpg"), photos.get(random.nextInt(photos.size())));
            }
        });
    }

    Path cameraRoll(int count) throws IOException, InterruptedException {
        return made("roll-" + count, target -> CameraRoll.write(target, count));
    }

    Path zipOf(int count) throws IOException, InterruptedException {
        return made(count + ".zip", target -> {
            byte[] image = tinyImage();
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
                for (int i = 0; i < count; i++) {
                    zip.putNextEntry(new ZipEntry("IMG_" + i + ".jpg"));
                    zip.write(image);
                }
            }
        });
    }

    Path galleryOf(int count) throws IOException, InterruptedException {
        return made(
                count + ".json",
                target -> Files.writeString(
                        target,
                        IntStream.range(0, count)
                                .mapToObj(i -> "\"many/IMG_" + i + ".jpg\"")
                                .collect(Collectors.joining(",\n", "[", "]"))));
    }

    private static byte[] tinyImage() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB), "jpg", bytes);
        return bytes.toByteArray();
    }

    private static void tiled(String target, int width, int height) throws IOException, InterruptedException {
        Tools.shell("vips embed \"$1/Wood.jpg\" \"$2\" 0 0 $3 $4 --extend repeat", SCENES, target, width, height);
    }

    private Path made(String name, Recipe recipe) throws IOException, InterruptedException {
        Path target = Files.createDirectories(folder).resolve(name).toAbsolutePath();
        if (!Files.exists(target)) {
            System.err.println("Making " + target);
            Path partial = target.resolveSibling("partial-" + name);
            Tools.remove(partial);
            recipe.make(partial);
            Files.move(partial, target);
        }
        return target;
    }
}
