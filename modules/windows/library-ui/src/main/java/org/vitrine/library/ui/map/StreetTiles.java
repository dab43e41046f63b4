package org.vitrine.library.ui.map;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.web.api.WebResource;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.TextFields;

/** Paints the tiles of the server that the user named. Without one it paints nothing, and contacts nobody. */
final class StreetTiles {
    private static final Preferences PREFERENCES = NbPreferences.forModule(StreetTiles.class);
    private static final String ADDRESS = "tileServer";
    private static final String CREDIT = "tileCredit";
    private static final Size LARGEST = new Size(2 * MapView.TILE, 2 * MapView.TILE);

    private final JComponent owner;
    private @Nullable Subscription subscription;

    StreetTiles(JComponent owner) {
        this.owner = owner;
        owner.addHierarchyListener(event -> {
            if (subscription != null && !owner.isShowing()) {
                subscription.close();
                subscription = null;
            }
        });
    }

    @Messages({
        "StreetTiles.title=Street Map",
        "StreetTiles.about=A tile server learns which places you look at. Leave the address empty for outlines alone.",
        "StreetTiles.address=&Address, with {z}, {x} and {y} in it:",
        "StreetTiles.credit=The &credit that its licence asks for:"
    })
    static void askForServer() {
        Form form = new Form(Bundle.StreetTiles_title());
        form.add(Questions.text(Bundle.StreetTiles_about()));
        JTextField address = form.add(Bundle.StreetTiles_address(), new JTextField(PREFERENCES.get(ADDRESS, ""), 44));
        JTextField credit = form.add(Bundle.StreetTiles_credit(), new JTextField(PREFERENCES.get(CREDIT, ""), 44));
        TextFields.onEdit(address, text -> form.setValid(text.isBlank() || isTemplate(text.strip())));
        if (form.ask()) {
            PREFERENCES.put(ADDRESS, address.getText().strip());
            PREFERENCES.put(CREDIT, credit.getText().strip());
        }
    }

    private static boolean isTemplate(String text) {
        return Stream.of("{z}", "{x}", "{y}").allMatch(text::contains)
                && tileAt(text, 0, 0, 0).isPresent();
    }

    /** Empty while there is no server. */
    static Optional<String> credit() {
        return PREFERENCES.get(ADDRESS, "").isEmpty() ? Optional.empty() : Optional.of(PREFERENCES.get(CREDIT, ""));
    }

    /** Returns why a tile is missing, if one is. The outlines show through there. */
    Optional<Problem> paint(Graphics2D g, MapView view) {
        String template = PREFERENCES.get(ADDRESS, "");
        if (template.isEmpty()) {
            return Optional.empty();
        }
        int across = 1 << view.zoom();
        Rectangle2D area = view.area();
        Map<Request, Point2D> corners = new LinkedHashMap<>();
        for (int row = Math.max(0, (int) (area.getMinY() * across));
                row < Math.min(across, area.getMaxY() * across);
                row++) {
            for (int column = Math.max(0, (int) (area.getMinX() * across));
                    column < Math.min(across, area.getMaxX() * across);
                    column++) {
                Point2D corner = view.toScreen((double) column / across, (double) row / across);
                tileAt(template, view.zoom(), column, row)
                        .ifPresent(tile -> corners.put(new Request.Overview(tile, 0, LARGEST), corner));
            }
        }
        if (subscription == null) {
            subscription = ImageProvider.getDefault().subscribe(owner::repaint);
        }
        subscription.want(List.copyOf(corners.keySet()), List.of());
        Optional<Problem> failure = Optional.empty();
        for (Map.Entry<Request, Point2D> tile : corners.entrySet()) {
            Outcome outcome = ImageProvider.getDefault().peek(tile.getKey()).orElse(null);
            if (outcome instanceof Picture picture) {
                g.drawImage(
                        picture.image(),
                        (int) Math.round(tile.getValue().getX()),
                        (int) Math.round(tile.getValue().getY()),
                        MapView.TILE,
                        MapView.TILE,
                        null);
            } else if (outcome instanceof Outcome.Failure failed) {
                failure = Optional.of(failed.problem());
            }
        }
        return failure;
    }

    private static Optional<Entry> tileAt(String template, int zoom, int column, int row) {
        String address = template.replace("{s}", "a")
                .replace("{r}", "")
                .replace("{z}", Integer.toString(zoom))
                .replace("{x}", Integer.toString(column))
                .replace("{y}", Integer.toString(row));
        try {
            WebResource tile = WebResource.at(new URI(address));
            return Optional.of(Entry.builder(tile.address(), "tile")
                    .contentType("image/*")
                    .remote(true)
                    .content(tile.content())
                    .build());
        } catch (IOException | URISyntaxException noAddress) {
            return Optional.empty();
        }
    }
}
