package org.vitrine.viewer.adjust;

import ij.CompositeImage;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.ImageWindow;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.widgets.BackgroundJob;

/** Hands a copy of an image's true values to ImageJ's own windows. */
@Messages({
    "# {0} - image",
    "ImageJExport.progress=Opening {0} in ImageJ",
    "# {0} - needed",
    "# {1} - free",
    "ImageJExport.tooLarge=ImageJ would need {0} MB for this and has {1} MB. Zoom in and open the visible region."
})
public final class ImageJExport {
    /** The pixels are held twice on the way, and the viewer goes on meanwhile. */
    private static final int HEAP_SHARE = 4;

    private ImageJExport() {}

    /** Opens a region of a page, and of the other pages too if they are a stack that fits. */
    public static void open(Entry image, int page, Picture whole, Region region) {
        List<Roi> rois = Lookup.getDefault().lookupAll(ViewerExtension.class).stream()
                .flatMap(extension -> extension.roisOf(image).stream())
                .toList();
        BackgroundJob.start(Bundle.ImageJExport_progress(image.displayName()), image.displayName(), progress -> {
            ImagePlus copy = read(image, page, whole, region);
            startImageJ();
            EventQueue.invokeLater(() -> {
                copy.show();
                place(rois, copy, page, region);
            });
        });
    }

    /** ImageJ reads its settings as it starts, so this is not for the event thread. Its own main method does the same. */
    private static synchronized void startImageJ() {
        if (IJ.getInstance() != null) {
            return;
        }
        ImageJ imageJ = new ImageJ(null, ImageJ.EMBEDDED);
        imageJ.exitWhenQuitting(false);
        imageJ.addWindowListener(new WindowAdapter() {
            /** ImageJ leaves its image windows for the end of the process to close. */
            @Override
            public void windowClosed(WindowEvent event) {
                Stream.of(Window.getWindows())
                        .filter(ImageWindow.class::isInstance)
                        .forEach(Window::dispose);
            }
        });
    }

    /** All become the overlay, and the page's newest is selected, ready for Analyze > Measure. */
    private static void place(List<Roi> rois, ImagePlus copy, int page, Region region) {
        Overlay overlay = new Overlay();
        Rectangle copied = new Rectangle(region.x(), region.y(), region.width(), region.height());
        for (Roi roi : rois) {
            int slice = roi.getPosition();
            Rectangle bounds = roi.getBounds();
            bounds.grow(1, 1);
            if (!bounds.intersects(copied) || (copy.getNSlices() == 1 && slice != page + 1)) {
                continue;
            }
            roi.translate(-region.x(), -region.y());
            if (copy.getNSlices() == 1) {
                roi.setPosition(0);
            } else if (copy.isComposite()) {
                roi.setPosition(0, slice, 1);
            }
            overlay.add(roi);
            if (slice == page + 1) {
                copy.setRoi((Roi) roi.clone());
            }
        }
        copy.setOverlay(overlay);
    }

    private static ImagePlus read(Entry image, int page, Picture whole, Region region) throws IOException {
        ImageProvider provider = ImageProvider.getDefault();
        Pixels sample = whole.pixels();
        long pageBytes = region.size().area()
                * (sample.isPacked() ? 4 : (long) sample.channels().size() * sample.bitDepth() / 8);
        long budget = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
        if (pageBytes > budget) {
            throw new IOException(Bundle.ImageJExport_tooLarge(pageBytes >> 20, budget >> 20));
        }
        Description description = whole.description();
        boolean stack = pageBytes * description.pages() <= budget;
        for (int other = 0; stack && other < description.pages(); other++) {
            stack = provider.describe(image, other).size().equals(description.size());
        }
        int channels = sample.isPacked() || !sample.isColour() ? 1 : 3;
        ImageStack slices = new ImageStack(region.width(), region.height());
        for (int slice : stack ? IntStream.range(0, description.pages()).toArray() : new int[] {page}) {
            provider.render(image, slice, region, region.size()).pixels().channels().stream()
                    .limit(channels)
                    .forEach(channel -> slices.addSlice(channel.duplicate()));
        }
        ImagePlus copy = new ImagePlus(image.displayName(), slices);
        copy.setDimensions(channels, slices.size() / channels, 1);
        calibrate(copy, description.calibration(), region);
        copy.setPosition(1, stack ? page + 1 : 1, 1);
        if (channels == 1 && !sample.isPacked()) {
            copy.setDisplayRange(whole.range().min(), whole.range().max());
        }
        return channels == 1 ? copy : new CompositeImage(copy, IJ.COMPOSITE);
    }

    private static void calibrate(ImagePlus copy, Calibration known, Region region) {
        ij.measure.Calibration calibration = copy.getCalibration();
        calibration.xOrigin = -region.x();
        calibration.yOrigin = -region.y();
        if (known.hasLengths()) {
            calibration.pixelWidth = known.pixelWidth();
            calibration.pixelHeight = known.pixelHeight();
            calibration.setUnit(known.unit());
        }
        if (known.valueOffset() != 0 || known.valueScale() != 1) {
            calibration.setFunction(
                    ij.measure.Calibration.STRAIGHT_LINE,
                    new double[] {known.valueOffset(), known.valueScale()},
                    known.valueUnit());
        }
    }
}
