package org.vitrine.duplicates.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingConstants;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.AddressForm;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;

/** The locations to search, and the ways to add one. */
@Messages({
    "PlacesPanel.caption=&Look in:",
    "PlacesPanel.folder=Add F&older...",
    "PlacesPanel.folderTitle=Add a Folder to Search",
    "PlacesPanel.file=Add &Archive...",
    "PlacesPanel.fileTitle=Add an Archive, a Gallery or an Image",
    "PlacesPanel.address=Add &URL...",
    "PlacesPanel.addressTitle=Add a Gallery or an Archive by Its Address",
    "PlacesPanel.remove=&Remove",
    "PlacesPanel.removeTip=Leave the selected locations out of the search (Delete)"
})
final class PlacesPanel extends JPanel {
    private final DefaultListModel<URI> places = new DefaultListModel<>();
    private final JList<URI> list = new JList<>(places);

    PlacesPanel() {
        super(new BorderLayout(8, 0));
        JLabel caption = new JLabel();
        Mnemonics.setLocalizedText(caption, Bundle.PlacesPanel_caption());
        caption.setLabelFor(list);
        caption.setVerticalAlignment(SwingConstants.TOP);
        list.setVisibleRowCount(3);
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        list.setCellRenderer((owner, place, index, selected, focused) -> plain.getListCellRendererComponent(
                owner, PlainText.of(Locations.display(place)), index, selected, focused));
        RunnableAction.bind(list, "DELETE", this::removeSelected);

        JButton remove = Buttons.of(Bundle.PlacesPanel_remove(), Bundle.PlacesPanel_removeTip(), this::removeSelected);
        remove.setEnabled(false);
        list.addListSelectionListener(event -> remove.setEnabled(!list.isSelectionEmpty()));
        JPanel buttons = new JPanel(new GridLayout(2, 2, 6, 6));
        buttons.add(Buttons.of(
                Bundle.PlacesPanel_folder(),
                Bundle.PlacesPanel_folderTitle(),
                () -> Choosers.folder(Bundle.PlacesPanel_folderTitle()).ifPresent(this::addChosen)));
        buttons.add(Buttons.of(
                Bundle.PlacesPanel_file(),
                Bundle.PlacesPanel_fileTitle(),
                () -> Choosers.file(Bundle.PlacesPanel_fileTitle()).ifPresent(this::addChosen)));
        buttons.add(Buttons.of(Bundle.PlacesPanel_address(), Bundle.PlacesPanel_addressTitle(), this::askAddress));
        buttons.add(remove);

        add(caption, BorderLayout.LINE_START);
        add(new JScrollPane(list), BorderLayout.CENTER);
        add(buttons, BorderLayout.LINE_END);
    }

    List<URI> places() {
        return Collections.list(places.elements());
    }

    void addPlace(URI place) {
        if (!places.contains(place)) {
            places.addElement(place);
        }
        list.setSelectedValue(place, true);
    }

    private void removeSelected() {
        int first = list.getSelectedIndex();
        list.getSelectedValuesList().forEach(places::removeElement);
        list.setSelectedIndex(Math.min(first, places.size() - 1));
    }

    private void askAddress() {
        AddressForm.ask(Bundle.PlacesPanel_addressTitle()).ifPresent(this::addPlace);
    }

    private void addChosen(Path chosen) {
        String text = chosen.toString();
        try {
            addPlace(Locations.parse(text, Path.of("")));
        } catch (IOException e) {
            Failures.show(List.of(Problem.of(text, e)));
        }
    }
}
