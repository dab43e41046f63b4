package org.vitrine.catalog.ui;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.Marks;
import org.vitrine.shell.api.EntryFilter;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.TextStyle;
import org.vitrine.widgets.ToggleAction;

/** The filter bar: only favourites, at least so many stars, only rejected, or only one label. */
@ServiceProvider(service = EntryFilter.class)
@Messages({
    "MarkFilter.caption=Only:",
    "# {0} - a mark",
    "MarkFilter.button=Show only: {0}",
    "MarkFilter.hideRejected=Hide Re&jected Images"
})
public final class MarkFilter implements EntryFilter, MarkButtons.Clicks {
    private static final ToggleAction HIDE_REJECTED =
            new ToggleAction(Bundle.MarkFilter_hideRejected(), MarkSettings.NODE, "hideRejected", false);

    private final ChangeSupport changes = new ChangeSupport(this);
    private final MarkButtons buttons = new MarkButtons(Bundle::MarkFilter_button, this);
    private Marks wanted = Marks.NONE;

    public MarkFilter() {
        HIDE_REJECTED.onChange(changes::fireChange);
        LiveMarks.get().onEdit(locations -> {
            if (rule().isPresent()) {
                changes.fireChange();
            }
        });
    }

    @ActionID(category = "View", id = "org.vitrine.annotate.hideRejected")
    @ActionRegistration(displayName = "#MarkFilter.hideRejected", lazy = false)
    @ActionReference(path = "Menu/View", position = 75)
    public static ToggleAction hideRejected() {
        return HIDE_REJECTED;
    }

    static boolean passes(Marks marks, Marks wanted, boolean hideRejected) {
        boolean rated = wanted.rating() == Marks.REJECTED
                ? marks.rating() == Marks.REJECTED
                : marks.rating() >= wanted.rating() || (wanted.rating() == Marks.UNRATED && !hideRejected);
        return rated
                && (marks.favourite() || !wanted.favourite())
                && (wanted.label().isEmpty() || wanted.label().equalsIgnoreCase(marks.label()));
    }

    @Override
    public JComponent controls() {
        JLabel caption = new JLabel(Bundle.MarkFilter_caption());
        TextStyle.SMALL.on(caption);
        caption.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 4));
        Box controls = Box.createHorizontalBox();
        controls.add(caption);
        controls.add(buttons.component());
        return controls;
    }

    @Override
    public Optional<Rule> rule() {
        Marks pattern = wanted;
        boolean hideRejected = HIDE_REJECTED.isOn();
        if (pattern.equals(Marks.NONE) && !hideRejected) {
            return Optional.empty();
        }
        return Optional.of(entries -> {
            Map<URI, Marks> marks = Catalog.getDefault()
                    .read(entries.stream().filter(Entry::isMedia).toList());
            return entries.stream()
                    .filter(entry -> entry.isFolder()
                            || passes(marks.getOrDefault(entry.location(), Marks.NONE), pattern, hideRejected))
                    .toList();
        });
    }

    @Override
    public void clear() {
        want(Marks.NONE);
        HIDE_REJECTED.set(false);
    }

    @Override
    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    @Override
    public void favourite() {
        want(wanted.withFavourite(!wanted.favourite()));
    }

    @Override
    public void stars(int count) {
        want(wanted.withRating(wanted.rating() == count ? Marks.UNRATED : count));
    }

    @Override
    public void rejected() {
        stars(Marks.REJECTED);
    }

    @Override
    public void label(ColourLabel label) {
        want(wanted.withLabel(label.isOn(wanted) ? "" : label.stored()));
    }

    private void want(Marks pattern) {
        wanted = pattern;
        buttons.show(pattern);
        changes.fireChange();
    }
}
