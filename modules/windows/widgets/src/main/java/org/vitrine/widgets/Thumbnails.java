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
    private @Nullable Subscription subscription;
    private int side;

    public Thumbnails(JComponent owner, int side) {
        this.owner = owner;
        this.side = side;
        repaint = weaklyRepainting(owner);
        decorations.onChange(repaint);
        rotations.onChange(repaint);
        owner.addHierarchyListener(event -> {
            if (subscription != null
                    && (event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
                    && !owner.isShowing()) {
                subscription.close();
                subscription = null;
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

    /** Asks for the entries on screen, and then for as many after and before them. */
    public void want(List<Entry> entries, int first, int last) {
        int count = last - first + 1;
        List<Request> ahead = new ArrayList<>(requests(entries, last + 1, last + 1 + count));
        ahead.addAll(requests(entries, first - count, first));
        if (subscription == null) {
            subscription = provider.subscribe(repaint);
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

    /** The same without its badges. Returns where the picture came to lie. */
    public Rectangle paintPlain(Graphics2D g, Entry entry, int x, int y) {
        Outcome outcome = entry.isMedia() ? provider.peek(request(entry)).orElse(null) : null;
        if (outcome == null && entry.isMedia()) {
            outcome = provider.peekWhole(entry, 0)
                    .filter(meanwhile -> meanwhile.pixels().size().area() <= LARGEST_STAND_IN)
                    .orElse(null);
        }
        if (outcome instanceof Picture picture) {
            return paintPicture(g, picture, rotations.peek(entry).orElse(Rotation.NONE), x, y);
        }
        int iconSide = Math.max(20, entry.isFolder() ? side * 3 / 4 : side / 4);
        Graphics2D faded = (Graphics2D) g.create();
        if (outcome == null && entry.isMedia()) {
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
        return IntStream.range(Math.max(0, from), Math.min(entries.size(), to))
                .mapToObj(entries::get)
                .filter(Entry::isMedia)
                .map(this::request)
                .toList();
    }

    private Request request(Entry entry) {
        return Request.Thumbnail.covering(entry, side * screenScale());
    }

    private double screenScale() {
        GraphicsConfiguration screen = owner.getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }
}
