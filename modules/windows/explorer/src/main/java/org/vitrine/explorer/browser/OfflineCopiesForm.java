package org.vitrine.explorer.browser;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.open.Opener;
import org.vitrine.http.OfflineCopies;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TwoLineRow;

/** Lists what was made available offline, to open it or to free its space. */
@Messages({
    "OfflineCopiesForm.action=Offline &Copies...",
    "OfflineCopiesForm.title=Offline Copies",
    "OfflineCopiesForm.none=Nothing is kept offline. Open a gallery, and choose File > Make Available Offline.",
    "OfflineCopiesForm.others=Other copies",
    "OfflineCopiesForm.othersHint=Kept by an earlier version or by a plugin",
    "# {0} - a number",
    "OfflineCopiesForm.size={0,number,#,##0.0} MB",
    "OfflineCopiesForm.open=Open",
    "OfflineCopiesForm.remove=Remove",
    "# {0} - a title",
    "OfflineCopiesForm.question=Remove \"{0}\" from this computer? It will need its server again. Its marks stay."
})
public final class OfflineCopiesForm {
    private static final Dimension SIZE = new Dimension(520, 240);

    private OfflineCopiesForm() {}

    @ActionID(category = "File", id = "org.vitrine.explorer.offlineCopies")
    @ActionRegistration(displayName = "#OfflineCopiesForm.action")
    @ActionReference(path = "Menu/File", position = 910)
    public static ActionListener open() {
        return new RunnableAction(() -> showAfter(Optional.empty()));
    }

    private static void showAfter(Optional<OfflineCopies.Copy> removing) {
        BackgroundJob.start(Bundle.OfflineCopiesForm_title(), Bundle.OfflineCopiesForm_title(), progress -> {
            if (removing.isPresent()) {
                OfflineCopies.ofUser().remove(removing.get());
            }
            List<OfflineCopies.Copy> copies = OfflineCopies.ofUser().list();
            if (copies.isEmpty()) {
                StatusDisplayer.getDefault().setStatusText(Bundle.OfflineCopiesForm_none());
            } else {
                EventQueue.invokeLater(() -> show(copies));
            }
        });
    }

    private static void show(List<OfflineCopies.Copy> copies) {
        JList<OfflineCopies.Copy> list = new JList<>(copies.toArray(OfflineCopies.Copy[]::new));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setSelectedIndex(0);
        list.setFixedCellWidth(1);
        list.setCellRenderer(new TwoLineRow<>(copy -> new TwoLineRow.Texts(
                titleOf(copy),
                copy.location().map(Locations::display).orElse(Bundle.OfflineCopiesForm_othersHint()),
                Bundle.OfflineCopiesForm_size(copy.bytes() / 1e6),
                true)));
        list.getAccessibleContext().setAccessibleName(Bundle.OfflineCopiesForm_title());
        JScrollPane pane = new JScrollPane(list);
        pane.setPreferredSize(SIZE);
        Object answer = Questions.choose(
                Bundle.OfflineCopiesForm_title(),
                pane,
                List.of(
                        Bundle.OfflineCopiesForm_open(),
                        Bundle.OfflineCopiesForm_remove(),
                        NotifyDescriptor.CANCEL_OPTION),
                Bundle.OfflineCopiesForm_open());
        OfflineCopies.Copy chosen = list.getSelectedValue();
        if (chosen != null && Bundle.OfflineCopiesForm_open().equals(answer)) {
            chosen.location().ifPresent(Opener::open);
        } else if (chosen != null && Bundle.OfflineCopiesForm_remove().equals(answer)) {
            showAfter(Optional.of(chosen)
                    .filter(copy -> Questions.confirm(
                            Bundle.OfflineCopiesForm_title(),
                            Bundle.OfflineCopiesForm_question(titleOf(copy)),
                            Bundle.OfflineCopiesForm_remove())));
        }
    }

    private static String titleOf(OfflineCopies.Copy copy) {
        return copy.location().isPresent() ? copy.title() : Bundle.OfflineCopiesForm_others();
    }
}
