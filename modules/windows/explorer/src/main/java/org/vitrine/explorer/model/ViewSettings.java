package org.vitrine.explorer.model;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.prefs.Preferences;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Order;
import org.vitrine.widgets.ToggleAction;

/** How the user wants folders shown. */
@Messages({
    "ViewSettings.details=&Details",
    "ViewSettings.captions=Grid with Na&mes",
    "ViewSettings.bursts=Stack &Bursts",
    "ViewSettings.hidden=Show &Hidden Files",
    "ViewSettings.otherFiles=Show Files That Are &Not Images",
    "ViewSettings.pairs=Show RA&W and JPEG as One",
    "ViewSettings.subfolders=Include S&ubfolders"
})
public final class ViewSettings {
    public static final int SMALLEST_THUMBNAIL = 64;
    public static final int USUAL_THUMBNAIL = 160;
    public static final int LARGEST_THUMBNAIL = 384;
    private static final String AS_LISTED = "listed";

    private final ChangeSupport changes = new ChangeSupport(this);
    private final Preferences preferences;
    private final Preferences orders;
    private final ToggleAction details;
    private final ToggleAction captions;
    private final ToggleAction bursts;
    private final ToggleAction hidden;
    private final ToggleAction otherFiles;
    private final ToggleAction subfolders;
    private final ToggleAction pairs;

    public ViewSettings(Preferences preferences) {
        this.preferences = preferences;
        orders = preferences.node("orders");
        // A preferences node reads its file at first use, which should not be on the event thread.
        orders.get("", null);
        details = toggle(Bundle.ViewSettings_details(), "details");
        captions = toggle(Bundle.ViewSettings_captions(), "captions");
        bursts = toggle(Bundle.ViewSettings_bursts(), "bursts");
        captions.onChange(() -> details.set(false));
        hidden = toggle(Bundle.ViewSettings_hidden(), "hidden");
        otherFiles = toggle(Bundle.ViewSettings_otherFiles(), "otherFiles");
        subfolders = toggle(Bundle.ViewSettings_subfolders(), "subfolders");
        pairs = toggle(Bundle.ViewSettings_pairs(), "pairs");
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    public ToggleAction details() {
        return details;
    }

    /** Whether thumbnails lie in a grid with their names, rather than in justified rows. */
    public ToggleAction captions() {
        return captions;
    }

    public ToggleAction bursts() {
        return bursts;
    }

    public ToggleAction hidden() {
        return hidden;
    }

    public ToggleAction otherFiles() {
        return otherFiles;
    }

    public ToggleAction subfolders() {
        return subfolders;
    }

    public ToggleAction pairs() {
        return pairs;
    }

    public int thumbnailSide() {
        return Math.max(
                SMALLEST_THUMBNAIL, Math.min(LARGEST_THUMBNAIL, preferences.getInt("thumbnailSide", USUAL_THUMBNAIL)));
    }

    public void setThumbnailSide(int side) {
        preferences.putInt("thumbnailSide", side);
        changes.fireChange();
    }

    public void zoom(double factor) {
        setThumbnailSide((int) Math.round(thumbnailSide() * factor));
    }

    /** The table's columns, the name first. */
    public List<Attribute<?>> columns() {
        List<String> ids = columnIds();
        return Attributes.all().stream()
                .filter(attribute -> attribute.equals(Attributes.NAME) || ids.contains(attribute.id()))
                .toList();
    }

    public void showColumn(Attribute<?> attribute, boolean show) {
        List<String> ids = new ArrayList<>(columnIds());
        ids.remove(attribute.id());
        if (show) {
            ids.add(attribute.id());
        }
        preferences.put("columns", String.join(",", ids));
        changes.fireChange();
    }

    /** The order that the user chose for a folder, if its attribute is still installed. */
    Optional<Order> orderOf(URI folder) {
        String stored = orders.get(keyOf(folder), "");
        if (stored.isEmpty()) {
            return Optional.empty();
        }
        String id = stored.substring(1);
        Optional<Order> order = id.equals(AS_LISTED)
                ? Optional.of(Order.AS_LISTED)
                : Attributes.byId(id).map(Order::by);
        return order.map(found -> found.descending(stored.startsWith("-")));
    }

    void setOrder(URI folder, Order order) {
        orders.put(
                keyOf(folder),
                (order.isDescending() ? "-" : "+")
                        + order.attribute().map(Attribute::id).orElse(AS_LISTED));
        changes.fireChange();
    }

    private List<String> columnIds() {
        return List.of(preferences.get("columns", "size,type,modified").split(","));
    }

    /** Preference keys are short, and locations are not. */
    private static String keyOf(URI folder) {
        return UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private ToggleAction toggle(String name, String key) {
        ToggleAction toggle = new ToggleAction(name, preferences, key, false);
        toggle.onChange(changes::fireChange);
        return toggle;
    }
}
