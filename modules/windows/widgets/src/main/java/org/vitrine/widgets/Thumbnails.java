package org.vitrine.widgets;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.HierarchyEvent;
import java.awt.image.BufferedImage;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.image.provider.api.ScreenColours;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Fetches and paints the thumbnails of one component, and holds none while it is off the screen. */
public final class Thumbnails {
    /** Anything larger takes too long to reduce while painting. */
    private static final int LARGEST_STAND_IN = Request.Thumbnail.LARGE * Request.Thumbnail.LARGE;

    private final ImageProvider provider = ImageProvider.getDefault();
    private final Decorations decorations = new Decorations();
    private final ImageRotations rotations = ImageRotations.getDefault();
    private final JComponent owner;
    private final Runnable repaint;
    private final FilledCells filled;
    private FolderPreviews previews = FolderPreviews.NONE;
    private Runnable onArrival;
    private @Nullable Subscription subscription;
    private int side;

    public Thumbnails(JComponent owner, int side) {
        this.owner = owner;
        this.side = side;
        filled = new FilledCells(owner);
        repaint = weaklyRepainting(owner);
        onArrival = repaint;
        decorations.onChange(repaint);
        rotations.onChange(repaint);
        owner.addHierarchyListener(event -> {
            if (subscription != null
                    && (event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
                    && !owner.isShowing()) {
                subscription.close();
                subscription = null;
                filled.clear();
                previews.want(List.of());
            }
        });
    }

    /** Decorations keep their listeners for ever, and the owner may be part of a dialog. */
    private static Runnable weaklyRepainting(JComponent owner) {
        WeakReference<JComponent> held = new WeakReference<>(owner);
        return () -> Optional.ofNullable(held.get()).ifPresent(JComponent::repaint);
    }

    public int side() {
        return side;
    }

    public void setSide(int side) {
        this.side = side;
    }

    /** For an owner that repaints less than all of itself when a thumbnail arrives. It runs on any thread. */
    public void onArrival(Runnable listener) {
        onArrival = listener;
    }

    /** What an entry's tile is made from now. Two that are equal look the same. */
    public List<Optional<Outcome>> sourcesOf(Entry entry) {
        return (entry.isMedia() ? List.of(entry) : coversOf(entry))
                .stream().map(this::outcomeOf).toList();
    }

    public void showFoldersBy(FolderPreviews source) {
        previews = source;
    }

    /** A gallery's own, once it has been looked into. */
    public String titleOf(Entry entry) {
        return previewOf(entry).map(FolderPreviews.Preview::title).orElse(entry.displayName());
    }

    /** Empty for a file, and for a folder that has not been looked into. */
    String contentsOf(Entry entry) {
        return previewOf(entry).map(FolderPreviews.Preview::contents).orElse("");
    }

    /** Its name, or why it has no picture. */
    public String toolTipOf(Entry entry) {
        return PlainText.of(failure(entry).map(Problem::message).orElse(titleOf(entry)));
    }

    private Optional<FolderPreviews.Preview> previewOf(Entry entry) {
        return entry.isFolder() ? previews.peek(entry) : Optional.empty();
    }

    private List<Entry> coversOf(Entry entry) {
        return previewOf(entry).map(FolderPreviews.Preview::covers).orElse(List.of());
    }

    /** Asks for the entries on screen, and then for as many after and before them. */
    public void want(List<Entry> entries, int first, int last) {
        previews.want(between(entries, first, last + 1).filter(Entry::isFolder).toList());
        int count = last - first + 1;
        List<Request> ahead = new ArrayList<>(requests(entries, last + 1, last + 1 + count));
        ahead.addAll(requests(entries, first - count, first));
        if (subscription == null) {
            subscription = provider.subscribe(onArrival);
        }
        List<Request> visible = requests(entries, first, last + 1);
        subscription.want(visible, ahead);
        // These wait for the ones on screen, which would otherwise be read in the same, longer batch.
        if (visible.stream().allMatch(request -> rotations.peek(request.image()).isPresent())) {
            ahead.forEach(request -> rotations.peek(request.image()));
        }
    }

    public Optional<Problem> failure(Entry entry) {
        return provider.peek(request(entry)).orElse(null) instanceof Outcome.Failure failure
                ? Optional.of(failure.problem())
                : Optional.empty();
    }

    public String spokenName(Entry entry) {
        return decorations.spokenName(entry);
    }

    /** Paints an entry's thumbnail, or an icon in its place, in the square whose corner is given. */
    public void paint(Graphics2D g, Entry entry, int x, int y) {
        decorations.paint(g, entry, paintPlain(g, entry, x, y));
    }

    /** Returns where the picture came to lie. */
    private Rectangle paintPlain(Graphics2D g, Entry entry, int x, int y) {
        Outcome outcome = outcomeOf(entry).orElse(null);
        if (outcome instanceof Picture picture) {
            return paintPicture(g, picture, rotations.peek(entry).orElse(Rotation.NONE), x, y);
        }
        int iconSide = Math.max(20, entry.isFolder() ? side * 3 / 4 : side / 4);
        Graphics2D faded = (Graphics2D) g.create();
        if (outcome == null && entry.isMedia() && !entry.isLocked()) {
            faded.setComposite(AlphaComposite.SrcOver.derive(0.25f));
        }
        String icon = entry.isFolder() ? Icons.nameFor(entry.location(), Icons.nameFor(entry)) : Icons.nameFor(entry);
        Icons.scaled(outcome == null ? icon : "warning", iconSide)
                .paintIcon(
                        owner,
                        faded,
                        x + (side - iconSide) / 2,
                        y + (side - iconSide) / (outcome == null || side < 100 ? 2 : 4));
        faded.dispose();
        return new Rectangle(x, y, side, side);
    }

    /** Fills an area with an entry's picture, and tells whether there was one. */
    public boolean paintFilling(Graphics2D g, Entry entry, Rectangle area) {
        if (outcomeOf(entry).orElse(null) instanceof Picture picture) {
            filled.paint(g, picture, rotations.peek(entry).orElse(Rotation.NONE), area);
            return true;
        }
        return false;
    }

    /** Fills an area with a folder's first pictures, and tells whether any has arrived. */
    boolean paintMosaic(Graphics2D g, Entry folder, Rectangle area) {
        List<Entry> covers = coversOf(folder).stream()
                .filter(cover -> failure(cover).isEmpty())
                .toList();
        int left = covers.size() / 2;
        boolean any = false;
        for (int index = 0; index < covers.size(); index++) {
            boolean onTheLeft = index < left;
            Rectangle column = covers.size() == 1 ? area : half(area, true, onTheLeft);
            int stacked = onTheLeft ? left : covers.size() - left;
            any |= paintFilling(
                    g, covers.get(index), stacked == 1 ? column : half(column, false, index == 0 || index == left));
        }
        return any;
    }

    private static Rectangle half(Rectangle area, boolean across, boolean first) {
        int length = across ? area.width : area.height;
        int start = first ? 0 : length / 2 + 1;
        int extent = first ? length / 2 : length - start;
        return across
                ? new Rectangle(area.x + start, area.y, extent, area.height)
                : new Rectangle(area.x, area.y + start, area.width, extent);
    }

    void decorate(Graphics2D g, Entry entry, Rectangle picture) {
        decorations.paint(g, entry, picture);
    }

    private Optional<Outcome> outcomeOf(Entry entry) {
        return !entry.isMedia()
                ? Optional.empty()
                : provider.peek(request(entry))
                        .or(() -> provider.peekWhole(entry, 0)
                                .filter(meanwhile -> meanwhile.pixels().size().area() <= LARGEST_STAND_IN));
    }

    private Rectangle paintPicture(Graphics2D g, Picture picture, Rotation rotation, int x, int y) {
        BufferedImage image = ScreenColours.getDefault().of(picture.image());
        Size upright = picture.description()
                .pixelShape()
                .apply(picture.pixels().size())
                .fitInto(new Size(side, side));
        Size size = rotation.apply(upright);
        int left = x + (side - size.width()) / 2;
        int top = y + (side - size.height()) / 2;
        if (image.getColorModel().hasAlpha()) {
            g.setPaint(ThemeColours.chequerboard(left, top));
            g.fillRect(left, top, size.width(), size.height());
        }
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        Graphics2D turned = (Graphics2D) g.create();
        turned.translate(left, top);
        turned.transform(rotation.transform(upright));
        turned.drawImage(
                StepwiseReduction.towards(image, side * screenScale()), 0, 0, upright.width(), upright.height(), null);
        turned.dispose();
        return new Rectangle(left, top, size.width(), size.height());
    }

    private List<Request> requests(List<Entry> entries, int from, int to) {
        return between(entries, from, to)
                .flatMap(entry -> entry.isMedia() ? Stream.of(entry) : coversOf(entry).stream())
                // Only opening an image asks for its password.
                .filter(entry -> !entry.isLocked())
                .map(this::request)
                .toList();
    }

    private static Stream<Entry> between(List<Entry> entries, int from, int to) {
        return IntStream.range(Math.max(0, from), Math.min(entries.size(), to)).mapToObj(entries::get);
    }

    private Request request(Entry entry) {
        return Request.Thumbnail.covering(entry, side * screenScale());
    }

    private double screenScale() {
        GraphicsConfiguration screen = owner.getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }
}
