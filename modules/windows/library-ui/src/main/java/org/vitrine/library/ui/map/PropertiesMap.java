package org.vitrine.library.ui.map;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.places.Gazetteer;
import org.vitrine.places.Mercator;
import org.vitrine.places.Place;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.WindowPart;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.ThemeColours;

/** A small map under the properties of a picture that says where it was taken. */
@ServiceProvider(service = WindowPart.class, path = WindowPart.BELOW_PROPERTIES)
public final class PropertiesMap implements WindowPart {
    private static final RequestProcessor READING = new RequestProcessor("Vitrine small map", 8, true);

    /** Long enough to read nothing while the user pages on. */
    private static final int SETTLE_MILLIS = 350;

    private static final int ZOOM = 5;
    private static final int HEIGHT = 110;

    @Override
    public JComponent create(Lookup context) {
        return new Panel(context);
    }

    private static final class Panel extends JPanel {
        private final transient Lookup.Result<Selection> selection;
        private final JLabel place = new JLabel();
        private final MapCanvas canvas = new MapCanvas() {
            @Override
            protected void paintComponent(Graphics g) {
                super.paintComponent(g);
                paintPin((Graphics2D) g.create());
            }
        };
        private final Point2D pin = new Point2D.Double();
        private transient Optional<Entry> subject = Optional.empty();
        private transient RequestProcessor.@Nullable Task reading;

        @Messages("PropertiesMap.name=Where it was taken")
        Panel(Lookup context) {
            super(new BorderLayout());
            place.setBorder(BorderFactory.createEmptyBorder(0, 0, 4, 0));
            canvas.setPreferredSize(new Dimension(0, PropertiesMap.HEIGHT));
            canvas.getAccessibleContext().setAccessibleName(Bundle.PropertiesMap_name());
            add(place, BorderLayout.PAGE_START);
            add(canvas, BorderLayout.CENTER);
            setVisible(false);
            selection = context.lookupResult(Selection.class);
            selection.addLookupListener(event -> follow());
            addHierarchyListener(event -> follow());
            follow();
        }

        private void follow() {
            boolean inSight = getParent() != null && getParent().isShowing();
            Optional<Entry> lead = selection.allInstances().stream()
                    .findFirst()
                    .map(Selection::lead)
                    .filter(entry -> inSight && entry.isMedia());
            if (lead.equals(subject)) {
                return;
            }
            subject = lead;
            if (reading != null) {
                reading.cancel();
            }
            // The last picture's place stays for the moment, so that the sheet does not jump, but is no longer claimed.
            place.setText(" ");
            canvas.repaint();
            reading = READING.post(() -> read(lead), SETTLE_MILLIS);
        }

        private void read(Optional<Entry> image) {
            Optional<MetadataReader.Position> position = Optional.empty();
            String name = "";
            try {
                position = image.isEmpty()
                        ? position
                        : MetadataReader.getDefault().capture(image.get()).position();
                if (position.isPresent()) {
                    name = Gazetteer.get()
                            .placeAt(position.get().latitude(), position.get().longitude())
                            .map(Place::title)
                            .orElse("");
                }
            } catch (IOException e) {
                Logger.getLogger(PropertiesMap.class.getName()).log(Level.FINE, "The sheet above reports this", e);
            }
            Optional<MetadataReader.Position> found = position;
            String title = name.isEmpty() ? Bundle.PropertiesMap_name() : name;
            EventQueue.invokeLater(() -> {
                if (image.equals(subject)) {
                    found.ifPresent(at -> show(at, title));
                    setVisible(found.isPresent());
                }
            });
        }

        private void show(MetadataReader.Position position, String title) {
            pin.setLocation(Mercator.x(position.longitude()), Mercator.y(position.latitude()));
            place.setText(title);
            canvas.setView(new MapView(pin.getX(), pin.getY(), ZOOM, canvas.getWidth(), canvas.getHeight()));
        }

        private void paintPin(Graphics2D g) {
            if (!place.getText().isBlank()) {
                Point2D at = canvas.view().toScreen(pin.getX(), pin.getY());
                g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                g.setColor(Color.WHITE);
                g.fill(new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14));
                g.setColor(ThemeColours.accent());
                g.fill(new Ellipse2D.Double(at.getX() - 5, at.getY() - 5, 10, 10));
            }
            g.dispose();
        }
    }
}
