package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Region;
import org.vitrine.storage.Cancellation;

/** A loader at work on one {@link StoredPicture}, and the conversions after it. For one thread at a time. */
final class VipsPipeline implements AutoCloseable {
    private static final int ACCESS_SEQUENTIAL = 1;
    private static final int FORMAT_FLOAT = 6;
    private static final int INTERPRETATION_SRGB = 22;

    /** Native memory is outside the heap's limit, and running out of it ends the process. */
    private static final long MAX_WHOLE_BYTES = 2L << 30;

    private final BytesSource source;
    private VipsImage image;
    private long fetchedPixels;

    private VipsPipeline(BytesSource source, VipsImage image) {
        this.source = source;
        this.image = image;
    }

    /** Reads the header. Tiled files can be fetched in any order, and others from the top down. */
    static VipsPipeline load(StoredPicture plane, VipsLoader.FailOn failOn) throws IOException {
        Cancellation.check();
        BytesSource source = new BytesSource(plane.vips(), plane.bytes());
        // Called like this, a loader finds no options in a file's name.
        Object input = plane.loader().needsFileName()
                ? plane.bytes().file().orElseThrow().toAbsolutePath().toString()
                : source.pointer();
        List<Object> options = plane.with("access", ACCESS_SEQUENTIAL)
                .with("fail_on", failOn.code)
                .options();
        try {
            return new VipsPipeline(source, plane.vips().call(plane.loader().operation(), input, options));
        } catch (VipsException e) {
            source.close();
            source.rethrowFailure();
            throw e;
        }
    }

    /** A pipeline that gives grey or RGB, in samples that a {@link PixelBlock} can hold. */
    static VipsPipeline decode(StoredPicture plane, VipsLoader.FailOn failOn) throws IOException {
        VipsPipeline pipeline = load(plane, failOn);
        try {
            pipeline.refuseIfTooLarge(plane.loader());
            pipeline.convert(plane);
            return pipeline;
        } catch (IOException e) {
            pipeline.close();
            throw e;
        }
    }

    @Messages(
            "VipsPipeline.tooLarge=this kind of file is decoded in one piece, and this one is past the limit of 2 GiB for that")
    private void refuseIfTooLarge(VipsLoader loader) throws IOException {
        boolean whole = loader.decodesWhole() || image.integer("interlaced", 0) != 0;
        if (whole && image.size().area() * image.bands().pixelBytes() > MAX_WHOLE_BYTES) {
            throw new IOException(Bundle.VipsPipeline_tooLarge());
        }
    }

    private void convert(StoredPicture plane) throws VipsException {
        if (plane.loader() == VipsLoader.RADIANCE) {
            append("rad2float");
        }
        if (plane.shrink() > 1) {
            append("shrink", (double) plane.shrink(), (double) plane.shrink());
        }
        BandLayout stored = image.bands();
        if (stored.model() == BandLayout.Model.CMYK) {
            // libvips' own press profile stands in where the file has none.
            append("icc_transform", "srgb", "embedded", 1, "input_profile", "cmyk", "depth", 8);
        } else if (stored.model() == BandLayout.Model.CIE) {
            append("colourspace", INTERPRETATION_SRGB);
        } else if (stored.sample() == BandLayout.Sample.WIDE) {
            append("cast", FORMAT_FLOAT);
        }
        if (plane.opaque() && image.bands().hasAlpha()) {
            append("extract_band", 0, "n", image.bands().colours());
        }
    }

    private void append(String operation, Object... arguments) throws VipsException {
        VipsImage result = image.apply(operation, List.of(arguments));
        image.close();
        image = result;
    }

    VipsImage image() {
        return image;
    }

    /** After a failure the pipeline is fit only for closing: libvips keeps the failed tile as a black one. */
    void fetch(Region region, byte[] target) throws IOException {
        Cancellation.check();
        try {
            image.fetch(region, target);
        } catch (VipsException e) {
            source.rethrowFailure();
            throw e;
        }
        source.rethrowFailure();
        fetchedPixels += region.size().area();
    }

    long fetchedPixels() {
        return fetchedPixels;
    }

    @Override
    public void close() {
        image.close();
        source.close();
    }
}
