package org.vitrine.image.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of one page of an image before its pixels are read. */
public final class ImageInfo {
    private final ImageFormat format;
    private final List<Size> levels;
    private final Orientation orientation;
    private final boolean tiled;
    private final byte @Nullable [] profile;
    private final Calibration calibration;
    private final @Nullable Range displayRange;
    private final @Nullable Duration frameDelay;

    private ImageInfo(Builder builder) {
        format = builder.format;
        levels = List.copyOf(builder.levels);
        orientation = builder.orientation;
        tiled = builder.tiled;
        profile = builder.profile;
        calibration = builder.calibration;
        displayRange = builder.displayRange;
        frameDelay = builder.frameDelay;
    }

    /** @param storedSize at full resolution, before orientation */
    public static Builder builder(ImageFormat format, Size storedSize) {
        return new Builder(format, storedSize);
    }

    public ImageFormat format() {
        return format;
    }

    /** The full size, upright. */
    public Size size() {
        return orientation.apply(levels.get(0));
    }

    /** The stored sizes of the file's own levels, from full resolution down. One, unless it has a pyramid. */
    public List<Size> levels() {
        return levels;
    }

    public Orientation orientation() {
        return orientation;
    }

    /** Whether a small region of any level can be read without decoding the rest. */
    public boolean isTiled() {
        return tiled;
    }

    /** The RGB or grey ICC profile that the pixels are in. Without one they are sRGB. */
    public Optional<byte[]> profile() {
        return Optional.ofNullable(profile).map(byte[]::clone);
    }

    public Calibration calibration() {
        return calibration;
    }

    /** The range that the file or its format asks for. Without one, integer samples span their type. */
    public Optional<Range> displayRange() {
        return Optional.ofNullable(displayRange);
    }

    /** How long this page shows, if the pages are an animation. */
    public Optional<Duration> frameDelay() {
        return Optional.ofNullable(frameDelay);
    }

    /** For one thread. */
    public static final class Builder {
        private final ImageFormat format;
        private final List<Size> levels = new ArrayList<>();
        private Orientation orientation = Orientation.UPRIGHT;
        private boolean tiled;
        private byte @Nullable [] profile;
        private Calibration calibration = Calibration.NONE;
        private @Nullable Range displayRange;
        private @Nullable Duration frameDelay;

        private Builder(ImageFormat format, Size storedSize) {
            this.format = format;
            levels.add(storedSize);
        }

        /** Adds the next smaller level. */
        public Builder level(Size storedSize) {
            levels.add(storedSize);
            return this;
        }

        public Builder orientation(Orientation orientation) {
            this.orientation = orientation;
            return this;
        }

        public Builder tiled(boolean tiled) {
            this.tiled = tiled;
            return this;
        }

        public Builder profile(byte @Nullable [] profile) {
            this.profile = profile == null ? null : profile.clone();
            return this;
        }

        public Builder calibration(Calibration calibration) {
            this.calibration = calibration;
            return this;
        }

        public Builder displayRange(@Nullable Range displayRange) {
            this.displayRange = displayRange;
            return this;
        }

        public Builder frameDelay(@Nullable Duration frameDelay) {
            this.frameDelay = frameDelay;
            return this;
        }

        public ImageInfo build() {
            return new ImageInfo(this);
        }
    }
}
