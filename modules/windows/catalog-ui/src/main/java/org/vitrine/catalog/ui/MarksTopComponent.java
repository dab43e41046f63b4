package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.Marks;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.FollowedSelection;
import org.vitrine.shell.api.SelectedImages;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextStyle;

/** The marks of the selected images, to read and to edit. Of several images it shows what they all share. */
@TopComponent.Description(preferredID = MarksTopComponent.ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "marks", openAtStartup = true)
@TopComponent.OpenActionRegistration(displayName = "#MarksTopComponent.action", preferredID = MarksTopComponent.ID)
@ActionID(category = "Window", id = "org.vitrine.annotate.window")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 50),
    @ActionReference(path = "Shortcuts", name = "O-5")
})
@Messages({
    "MarksTopComponent.name=Marks",
    "MarksTopComponent.action=&Marks",
    "MarksTopComponent.none=Select an image to mark it",
    "# {0} - count",
    "MarksTopComponent.several={0} images"
})
public final class MarksTopComponent extends AppTopComponent implements MarkButtons.Clicks {
    static final String ID = "marks";
    private static final RequestProcessor SUMMING = new RequestProcessor("Vitrine shared marks", 4, true);

    private final LiveMarks marks = LiveMarks.get();
    private final FollowedSelection selection = new FollowedSelection();
    private final JLabel subject = new JLabel();
    private final MarkButtons buttons = new MarkButtons(UnaryOperator.identity(), this);
    private final TagEditor tags = new TagEditor(this::images);
    private final NoteEditor note = new NoteEditor(MarkEdits::reviseNote);
    private List<Entry> images = List.of();
    private Marks shown = Marks.NONE;
    private RequestProcessor.@Nullable Task summing;
    private Runnable leave = () -> Browser.getDefault().show();

    public MarksTopComponent() {
        setName(Bundle.MarksTopComponent_name());
        setLayout(new GridBagLayout());
        setBorder(BorderFactory.createEmptyBorder(0, 12, 8, 8));
        TextStyle.SMALL.on(subject);
        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.weightx = 1;
        row.fill = GridBagConstraints.BOTH;
        row.insets = new Insets(3, 0, 3, 0);
        List.of(subject, buttons.component(), tags).forEach(part -> add(part, row));
        row.weighty = 1;
        add(note, row);

        RunnableAction.bindWithin(this, "ESCAPE", () -> leave.run());
        tags.onDone(() -> leave.run());
        associateLookup(new ProxyLookup(selection, Lookups.fixed(getActionMap(), this)));
        selection.onChange(this::followSelection);
        marks.onChange(this::showSingle);
        marks.onEdit(locations -> sumSeveral());
        followSelection();
    }

    /** Puts the keyboard in one of the fields. Escape gives it back to the window that had it. */
    static void edit(Function<MarksTopComponent, JComponent> field) {
        MarksTopComponent window =
                (MarksTopComponent) WindowManager.getDefault().findTopComponent(ID);
        TopComponent from = getRegistry().getActivated();
        if (from != null && !from.equals(window)) {
            window.leave = from::requestActive;
        }
        window.open();
        window.requestActive();
        field.apply(window).requestFocus();
    }

    @Override
    public void doLayout() {
        buttons.fitInto(getWidth() - getInsets().left - getInsets().right);
        super.doLayout();
    }

    JComponent tagField() {
        return tags.field();
    }

    JComponent noteField() {
        return note.field();
    }

    @Override
    public void favourite() {
        MarkEdits.toggleFavourite(images);
    }

    @Override
    public void stars(int count) {
        MarkEdits.rate(images, shown.rating() == count ? Marks.UNRATED : count);
    }

    @Override
    public void rejected() {
        MarkEdits.toggleRejected(images);
    }

    @Override
    public void label(ColourLabel label) {
        MarkEdits.toggleLabel(images, label);
    }

    static Marks shared(Collection<Marks> all) {
        return all.stream()
                .reduce((a, b) -> new Marks(
                        a.favourite() && b.favourite(),
                        a.rating() == b.rating() ? a.rating() : Marks.UNRATED,
                        a.label().equalsIgnoreCase(b.label()) ? a.label() : "",
                        a.tags().stream().filter(b::hasTag).toList(),
                        a.note().equals(b.note()) ? a.note() : "",
                        List.of()))
                .orElse(Marks.NONE);
    }

    private List<Entry> images() {
        return images;
    }

    private void followSelection() {
        List<Entry> selected = Optional.ofNullable(selection.lookup(SelectedImages.class))
                .map(SelectedImages::entries)
                .orElse(List.of());
        if (selected.equals(images) && !subject.getText().isEmpty()) {
            return;
        }
        images = selected;
        note.setImages(images);
        subject.setText(
                images.isEmpty()
                        ? Bundle.MarksTopComponent_none()
                        : images.size() == 1
                                ? PlainText.of(images.get(0).displayName())
                                : Bundle.MarksTopComponent_several(images.size()));
        buttons.setEnabled(!images.isEmpty());
        tags.field().setEnabled(!images.isEmpty());
        showMarks(Marks.NONE);
        showSingle();
        sumSeveral();
    }

    private void showSingle() {
        if (images.size() == 1) {
            marks.peek(images.get(0)).ifPresent(this::showMarks);
        }
    }

    private void sumSeveral() {
        if (summing != null) {
            summing.cancel();
        }
        List<Entry> several = images;
        if (several.size() > 1) {
            summing = SUMMING.post(
                    () -> {
                        Marks common = shared(marks.readOrReport(several).values());
                        EventQueue.invokeLater(() -> {
                            if (several.equals(images)) {
                                showMarks(common);
                            }
                        });
                    },
                    50);
        }
    }

    private void showMarks(Marks current) {
        shown = current;
        buttons.show(current);
        tags.show(current.tags());
        note.show(current.note());
    }
}
