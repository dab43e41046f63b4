package org.vitrine.catalog.store;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/**
 * What stays of a picture when its file is edited or re-tagged, and differs for another photo.
 *
 * @param pixels its width times its height
 * @param taken in seconds of the epoch, or {@link #UNKNOWN}
 * @param meanColour as 0xRRGGBB
 */
record PictureSignature(long pixels, long taken, int meanColour, GreyMiniature miniature) {
    static final long UNKNOWN = Long.MIN_VALUE;

    private static final Logger LOG = Logger.getLogger(PictureSignature.class.getName());
    /** Decoding a larger image would keep the command that marked it waiting. */
    private static final long MOST_PIXELS = 250_000_000;
    /** Between the likeness of edits and of strangers; docs/developers/catalog.md has the measurement. */
    private static final double EDITED = 0.72;

    private static final double UNCHANGED = 0.97;
    private static final int EDITED_COLOUR_LEVELS = 40;
    private static final int UNCHANGED_COLOUR_LEVELS = 4;
    private static final long TIME_ZONE_STEP = Duration.ofMinutes(15).toSeconds();
    private static final long TIME_ZONE_RANGE = Duration.ofHours(26).toSeconds();

    /** Empty for what cannot be decoded, or only after asking for a password. */
    static Optional<PictureSignature> of(Entry image) throws InterruptedIOException {
        try {
            if (!image.isMedia() || image.isConfidential()) {
                return Optional.empty();
            }
            ImageProvider provider = ImageProvider.getDefault();
            long pixels = provider.describe(image, 0).size().area();
            if (pixels > MOST_PIXELS) {
                return Optional.empty();
            }
            BufferedImage thumbnail = provider.load(new Request.Thumbnail(image, Request.Thumbnail.SMALL))
                    .image();
            return Optional.of(
                    new PictureSignature(pixels, takenOf(image), meanColourOf(thumbnail), GreyMiniature.of(thumbnail)));
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "No signature", e);
            return Optional.empty();
        }
    }

    /** Empty for text that is no signature. */
    static Optional<PictureSignature> fromText(String text) {
        String[] parts = text.split(",");
        try {
            byte[] cells = parts.length == 4 ? Base64.getDecoder().decode(parts[3]) : new byte[0];
            return cells.length != GreyMiniature.SIDE * GreyMiniature.SIDE
                    ? Optional.empty()
                    : Optional.of(new PictureSignature(
                            Long.parseLong(parts[0]),
                            Long.parseLong(parts[1]),
                            Integer.parseInt(parts[2]),
                            new GreyMiniature(cells)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    String toText() {
        return pixels + "," + taken + "," + meanColour + ","
                + Base64.getEncoder().encodeToString(miniature.cells());
    }

    /** Whether the other may be an edited or re-tagged version of this picture. */
    boolean isSamePictureAs(PictureSignature other) {
        if (taken != UNKNOWN && other.taken != UNKNOWN) {
            long apart = Math.abs(taken - other.taken);
            if (apart == 0) {
                return true;
            }
            // A camera's time has no zone, so it moves when the computer's does.
            if (apart > TIME_ZONE_RANGE || apart % TIME_ZONE_STEP != 0) {
                return hasSamePixelsAs(other);
            }
        }
        if (miniature.isFlat() || other.miniature.isFlat()) {
            return colourDistanceTo(other) <= EDITED_COLOUR_LEVELS;
        }
        return miniature.likenessTurned(other.miniature) >= EDITED
                || miniature.likenessCropped(other.miniature) >= EDITED
                || other.miniature.likenessCropped(miniature) >= EDITED;
    }

    /** As after a correction of the date. */
    private boolean hasSamePixelsAs(PictureSignature other) {
        return pixels == other.pixels
                && colourDistanceTo(other) <= UNCHANGED_COLOUR_LEVELS
                && (miniature.isFlat()
                        ? other.miniature.isFlat()
                        : miniature.likenessTurned(other.miniature) >= UNCHANGED);
    }

    private int colourDistanceTo(PictureSignature other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((meanColour >> shift & 0xff) - (other.meanColour >> shift & 0xff)))
                .max()
                .orElseThrow();
    }

    private static int meanColourOf(BufferedImage picture) {
        int[] colours = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        return IntStream.of(0, 8, 16)
                .map(shift -> (int) IntStream.of(colours)
                                .map(rgb -> rgb >> shift & 0xff)
                                .average()
                                .orElseThrow()
                        << shift)
                .sum();
    }

    private static long takenOf(Entry image) throws InterruptedIOException {
        Optional<Attribute<?>> attribute = Attributes.byId("taken");
        Optional<?> time = attribute.isEmpty()
                ? Optional.empty()
                : Attributes.load(image, List.of(attribute.get())).get(attribute.get());
        return time.map(Instant.class::cast)
                .filter(PictureSignature::isFromASetClock)
                .map(Instant::getEpochSecond)
                .orElse(UNKNOWN);
    }

    /** Scans are dated to midnight, and a camera without a clock battery starts each day at New Year. Many photos share those. */
    private static boolean isFromASetClock(Instant time) {
        LocalDateTime local = LocalDateTime.ofInstant(time, ZoneId.systemDefault());
        return !local.toLocalTime().equals(LocalTime.MIDNIGHT) && !(local.getDayOfYear() == 1 && local.getHour() == 0);
    }
}
