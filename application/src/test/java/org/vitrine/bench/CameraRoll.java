package org.vitrine.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;

/** Writes any number of small JPEGs whose EXIF is that of many cameras, days and places, in a folder for each outing. */
final class CameraRoll {
    private static final String DATE = "2000:01:01 00:00:00";
    private static final String CAMERA = "C".repeat(24);
    private static final String LENS = "L".repeat(24);
    private static final String KEYWORD = "K".repeat(8);
    private static final List<String> MAKES =
            List.of("Canon EOS", "NIKON Z", "SONY ILCE", "FUJIFILM X", "Apple iPhone", "Google Pixel");
    private static final int ISO = 12_345;

    /** One picture in so many has a rating and a keyword from another program. */
    private static final int PLAIN_PER_MARKED = 20;

    private final String plain;
    private final String marked;

    private CameraRoll(Path scratch) throws IOException, InterruptedException {
        Tools.shell("""
                cd "$1" && vips black black.v 4000 3000 --bands 3 && vips thumbnail black.v 'plain.jpg[strip]' 160
                exiftool -q -overwrite_original -ExifByteOrder=MM "-AllDates=$2" "-Model=$3" "-LensModel=$4" -ISO=$5 \\
                  -ExposureTime=1/250 -FNumber=2.8 -FocalLength=50 -FocalLengthIn35mmFormat=50 -ExposureProgram#=3 \\
                  -ShutterSpeedValue=1/250 -ApertureValue=2.8 -ExposureCompensation=0 -MeteringMode#=5 -Flash#=16 \\
                  -WhiteBalance#=0 -ExposureMode#=0 -SceneCaptureType#=0 -ColorSpace#=1 -Orientation#=1 \\
                  -Software='Firmware 1.0' -SerialNumber=0123456789 -LensSerialNumber=9876543210 -SubSecTimeOriginal=12 \\
                  -OffsetTimeOriginal=+01:00 -GPSLatitude='71 11 11' -GPSLatitudeRef=N -GPSLongitude='72 22 22' \\
                  -GPSLongitudeRef=E -GPSAltitude=100 '-ThumbnailImage<=plain.jpg' plain.jpg
                exiftool -q -XMP:Rating=4 "-XMP:Subject=$6" -o marked.jpg plain.jpg""", scratch, DATE, CAMERA, LENS, ISO, KEYWORD);
        plain = Files.readString(scratch.resolve("plain.jpg"), StandardCharsets.ISO_8859_1);
        marked = Files.readString(scratch.resolve("marked.jpg"), StandardCharsets.ISO_8859_1);
    }

    static void write(Path folder, int count) throws IOException, InterruptedException {
        Path scratch = Tools.scratch();
        CameraRoll roll = new CameraRoll(scratch);
        Tools.remove(scratch);
        Random random = new Random(count);
        for (int written = 0, outing = 0; written < count; outing++) {
            int size = Math.min(count - written, 1 + random.nextInt(400));
            roll.writeOuting(folder, outing, size, random);
            written += size;
        }
    }

    private void writeOuting(Path root, int outing, int size, Random random) throws IOException {
        LocalDateTime start =
                LocalDate.of(2001, 1, 1).plusDays(random.nextInt(9000)).atTime(8, 0);
        Path folder = Files.createDirectories(
                root.resolve(start.getYear() + "/" + (outing % 3 == 0 ? "holiday-" : "outing-") + outing));
        String camera = "%-24s".formatted(MAKES.get(random.nextInt(MAKES.size())) + " " + random.nextInt(9));
        int north = 36 + random.nextInt(24);
        int east = random.nextInt(40);
        int minutes = random.nextInt(50);
        int first = random.nextInt(9000);
        for (int shot = 0; shot < size; shot++) {
            String bytes = (shot % PLAIN_PER_MARKED == 0 ? marked : plain)
                    .replace(
                            DATE,
                            DateTimeFormatter.ofPattern("yyyy:MM:dd HH:mm:ss").format(start.plusSeconds(100L * shot)))
                    .replace(CAMERA, camera)
                    .replace(LENS, "%-24s".formatted(10 * (1 + random.nextInt(20)) + "mm f/2.8"))
                    .replace(KEYWORD, "tag%05d".formatted((int) Math.pow(2000, random.nextDouble())))
                    .replace(numbers(1, ISO << 16), numbers(1, (100 << random.nextInt(7)) << 16))
                    .replace(
                            numbers(71, 1, 11, 1, 11, 1),
                            numbers(north, 1, minutes + random.nextInt(5), 1, random.nextInt(60), 1))
                    .replace(
                            numbers(72, 1, 22, 1, 22, 1),
                            numbers(east, 1, minutes + random.nextInt(5), 1, random.nextInt(60), 1));
            // Files of one size would all be suspected of being a marked one that has moved.
            Files.writeString(
                    folder.resolve("IMG_%04d.JPG".formatted(first + shot)),
                    bytes + "\0".repeat(random.nextInt(1500)),
                    StandardCharsets.ISO_8859_1);
        }
    }

    private static String numbers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        return new String(bytes.array(), StandardCharsets.ISO_8859_1);
    }
}
