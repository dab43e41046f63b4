package org.vitrine.catalog.ui;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.ListSelectionModel;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.Mnemonics;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.catalog.ui.api.UndoableWork;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.StatePanel;

/** The folders whose marked images are missing. Each can be found again or forgotten. */
@TopComponent.Description(
        preferredID = MissingTopComponent.ID,
        iconBase = Icons.BASE + "warning.svg",
        persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 800)
@TopComponent.OpenActionRegistration(displayName = "#Missing.action", preferredID = MissingTopComponent.ID)
@ActionID(category = "Marks", id = "org.vitrine.annotate.missing")
@ActionReference(path = "Menu/Marks", position = 6050)
@Messages({
    "Missing.name=Missing",
    "Missing.action=Missin&g Images",
    "Missing.intro=These marked images are no longer where they were. Their marks are kept until you forget them.",
    "Missing.folders=Folders with missing images",
    "Missing.images=Missing images",
    "# {0} - a folder",
    "# {1} - a count",
    "Missing.group={1,choice,1#1 image|1<{1} images} in {0}",
    "Missing.locate=&Locate...",
    "Missing.locateTip=Choose the folder or the disk where these images are now",
    "Missing.forget=For&get",
    "Missing.forgetTip=Drop the marks of these images. Undo brings them back",
    "Missing.looking=Looking for missing images",
    "Missing.none=Nothing is missing",
    "Missing.noneHint=Every marked image on this computer is in its place.",
    "Missing.failed=The catalog cannot be read",
    "# {0} - a folder",
    "Missing.choose=Where Is {0} Now?",
    "Missing.relinking=Relink",
    "Missing.forgetting=Forget",
    "# {0} - how many were found",
    "# {1} - how many were missing",
    "Missing.relinked=Found {0} of {1,choice,1#1 image|1<{1} images} there.",
    "# {0} - a count",
    "Missing.forgot=Forgot the marks of {0,choice,0#no images|1#1 image|1<{0} images}."
})
public final class MissingTopComponent extends AppTopComponent {
    static final String ID = "missing";
    private static final RequestProcessor LOOKING = new RequestProcessor("Vitrine missing images", 2, true);
    private static final int SETTLE_MILLIS = 200;

    private final JList<MissingImages.Group> groups = listOf(
            Bundle.Missing_folders(),
            group -> Bundle.Missing_group(
                    LocalFiles.shortened(group.folder()), group.images().size()),
            "folder");
    private final JList<Entry> images = listOf(Bundle.Missing_images(), this::pathInGroup, "image");
    private final JPanel lists = new JPanel(new BorderLayout());
    private final StatePanel state = new StatePanel();
    private final RequestProcessor.Task looking = LOOKING.create(this::look);
    private boolean showing;

    private interface Remedy {
        MissingImages.Outcome apply(MissingImages missing) throws IOException;
    }

    public MissingTopComponent() {
        setName(Bundle.Missing_name());
        setLayout(new BorderLayout());
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, new JScrollPane(groups), new JScrollPane(images));
        split.setResizeWeight(0.4);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 8));
        buttons.add(button(Bundle.Missing_locate(), Bundle.Missing_locateTip(), this::locate));
        buttons.add(button(Bundle.Missing_forget(), Bundle.Missing_forgetTip(), this::forget));
        JLabel intro = new JLabel("<html>" + Bundle.Missing_intro());
        intro.setBorder(BorderFactory.createEmptyBorder(10, 0, 10, 0));
        lists.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 10));
        lists.add(intro, BorderLayout.PAGE_START);
        lists.add(split, BorderLayout.CENTER);
        lists.add(buttons, BorderLayout.PAGE_END);
        groups.addListSelectionListener(event -> images.setListData(
                chosen().stream().flatMap(group -> group.images().stream()).toArray(Entry[]::new)));
        getActionMap().put(SharedActions.REFRESH, new RunnableAction(this::lookAgain));
        LiveMarks.get().onEdit(locations -> lookAgain());
    }

    @Override
    protected void componentShowing() {
        showing = true;
        state.show("search", Bundle.Missing_looking(), "", null);
        showOnly(state);
        lookAgain();
    }

    @Override
    protected void componentHidden() {
        showing = false;
        looking.cancel();
    }

    @Override
    protected void componentActivated() {
        groups.requestFocusInWindow();
    }

    private void lookAgain() {
        if (showing) {
            looking.schedule(SETTLE_MILLIS);
        }
    }

    private void look() {
        try (ProgressHandle progress = ProgressHandle.createHandle(Bundle.Missing_looking(), looking)) {
            progress.start();
            List<MissingImages.Group> found =
                    Catalog.getDefault().missingImages().find();
            EventQueue.invokeLater(() -> showGroups(found));
        } catch (IOException e) {
            Problem problem = Problem.of(Bundle.Missing_name(), e);
            EventQueue.invokeLater(() -> {
                state.showFailure(Bundle.Missing_failed(), problem, this::lookAgain);
                showOnly(state);
            });
        }
    }

    private void showGroups(List<MissingImages.Group> found) {
        int row = Math.max(0, Math.min(groups.getSelectedIndex(), found.size() - 1));
        groups.setListData(found.toArray(MissingImages.Group[]::new));
        groups.setSelectedIndex(row);
        state.show("image", Bundle.Missing_none(), Bundle.Missing_noneHint(), null);
        showOnly(found.isEmpty() ? state : lists);
    }

    private void showOnly(JComponent part) {
        if (part.getParent() == null) {
            boolean active = equals(getRegistry().getActivated());
            // Undo needs the keyboard to stay in this window.
            setFocusable(true);
            if (active) {
                requestFocusInWindow();
            }
            removeAll();
            add(part);
            revalidate();
            repaint();
            if (active) {
                groups.requestFocusInWindow();
            }
        }
    }

    private void locate(MissingImages.Group group) {
        Choosers.folder(Bundle.Missing_choose(LocalFiles.shortened(group.folder())))
                .ifPresent(folder -> perform(
                        Bundle.Missing_relinking(),
                        missing -> missing.relink(group, folder.toUri()),
                        count -> Bundle.Missing_relinked(count, group.images().size())));
    }

    private void forget(MissingImages.Group group) {
        perform(Bundle.Missing_forgetting(), missing -> missing.forget(group), Bundle::Missing_forgot);
    }

    private void perform(String name, Remedy remedy, IntFunction<String> report) {
        LiveMarks.get().perform(name, () -> {
            MissingImages.Outcome outcome = remedy.apply(Catalog.getDefault().missingImages());
            StatusDisplayer.getDefault().setStatusText(report.apply(outcome.count()));
            // The marks of a replaced picture are at no location, so no listener hears of them.
            EventQueue.invokeLater(this::lookAgain);
            UndoableWork.Reversal undo = () -> {
                outcome.undo();
                EventQueue.invokeLater(this::lookAgain);
            };
            return Optional.of(undo).filter(reversal -> outcome.count() > 0);
        });
    }

    private Optional<MissingImages.Group> chosen() {
        return Optional.ofNullable(groups.getSelectedValue());
    }

    private String pathInGroup(Entry image) {
        String path = Locations.display(image.location());
        return chosen().map(group -> Locations.display(group.folder()))
                .filter(path::startsWith)
                .map(folder -> path.substring(folder.length()).replaceFirst("^[/\\\\]", ""))
                .orElse(path);
    }

    private JButton button(String text, String toolTip, Consumer<MissingImages.Group> code) {
        JButton button = new JButton(new RunnableAction(() -> chosen().ifPresent(code)));
        Mnemonics.setLocalizedText(button, text);
        button.setToolTipText(toolTip);
        return button;
    }

    private static <T> JList<T> listOf(String name, Function<T, String> text, String icon) {
        JList<T> list = new JList<>();
        DefaultListCellRenderer label = new DefaultListCellRenderer();
        list.getAccessibleContext().setAccessibleName(name);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setFixedCellHeight(list.getFontMetrics(list.getFont()).getHeight() + 8);
        list.setCellRenderer((owner, item, index, selected, focused) -> {
            label.getListCellRendererComponent(owner, PlainText.of(text.apply(item)), index, selected, focused);
            label.setIcon(Icons.get(icon));
            return label;
        });
        return list;
    }
}
