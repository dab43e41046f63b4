package org.vitrine.decoder.imagej;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.source.api.Bytes;

/** The frames of a compressed DICOM file, of which one is held unpacked. For one thread. */
final class CompressedFrames implements SliceSeries.Slices {
    private static final int MAX_FRAME_BYTES = 128 << 20;
    private static final int MAX_FRAGMENTS = 1_000_000;

    private record Unpacked(int frame, TolerantInput samples) {}

    private final TolerantInput input;
    private final FrameCodec codec;
    private final SliceLayout layout;
    private final List<List<DicomHeader.Element>> frames = new ArrayList<>();
    private @Nullable Unpacked last;

    @Messages({
        "CompressedFrames.tooLarge=a compressed DICOM frame is past the limit of 128 MiB",
        "CompressedFrames.none=this DICOM file holds no frame that can be read"
    })
    CompressedFrames(TolerantInput input, DicomHeader header, FrameCodec codec, SliceLayout layout) throws IOException {
        this.input = input;
        this.codec = codec;
        this.layout = layout;
        if (layout.sliceBytes() > MAX_FRAME_BYTES) {
            throw new IOException(Bundle.CompressedFrames_tooLarge());
        }
        // The first item is a table of offsets, which may be empty.
        DicomHeader.Element item = header.elementAt(header.pixelData().start());
        for (int count = 0; count < MAX_FRAGMENTS && item.start() + item.length() + 10 <= input.size(); count++) {
            item = header.elementAt(item.start() + item.length());
            if (item.tag() != DicomHeader.ITEM) {
                break;
            }
            if (frames.isEmpty() || codec.startsFrame(input.read(item.start(), 2))) {
                frames.add(new ArrayList<>());
            }
            frames.get(frames.size() - 1).add(item);
        }
        if (frames.isEmpty() || layout.size().area() == 0) {
            throw new IOException(Bundle.CompressedFrames_none());
        }
    }

    int count() {
        return frames.size();
    }

    @Override
    public Pixels read(int frame, Region region) throws IOException {
        if (last == null || last.frame() != frame) {
            last = new Unpacked(frame, new TolerantInput(Bytes.of(codec.unpack(joinFragments(frame), layout))));
        }
        return layout.read(last.samples(), 0, region);
    }

    private byte[] joinFragments(int frame) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (DicomHeader.Element fragment : frames.get(frame)) {
            long length = Math.min(fragment.length(), input.size() - fragment.start());
            if (length < fragment.length()) {
                input.noteCutOff();
            }
            if (joined.size() + length > MAX_FRAME_BYTES) {
                throw new IOException(Bundle.CompressedFrames_tooLarge());
            }
            joined.writeBytes(input.read(fragment.start(), (int) length).array());
        }
        return joined.toByteArray();
    }
}
