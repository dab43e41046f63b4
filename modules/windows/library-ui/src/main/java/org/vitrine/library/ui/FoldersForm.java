package org.vitrine.library.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.ui.model.Indexer;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;

/** The library's folders with their state and options. Each change takes effect at once. */
@Messages({
    "FoldersForm.title=Library Folders",
    "FoldersForm.list=Folders",
    "FoldersForm.hint=To add an archive, a gallery or a server, open it and choose Library > Add to Library.",
    "FoldersForm.words=Find the &words in its pictures, for scans and screenshots",
    "FoldersForm.download=&Download whole files where the server cannot send headers alone",
    "FoldersForm.add=&Add...",
    "FoldersForm.remove=&Remove",
    "FoldersForm.close=Close",
    "FoldersForm.unfinished=not all read yet",
    "FoldersForm.offline=offline"
})
final class FoldersForm extends JPanel {
    private static @Nullable FoldersForm shared;

    private final transient Indexer indexer = Indexer.get();
    private final JList<FolderState> list = new JList<>();
    private final JCheckBox words = new JCheckBox();
    private final JCheckBox download = new JCheckBox();
    private final JButton remove = new JButton();
    private List<FolderState> listed = List.of();

    private FoldersForm() {
        super(new BorderLayout(8, 8));
        list.getAccessibleContext().setAccessibleName(Bundle.FoldersForm_list());
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        DefaultListCellRenderer line = new DefaultListCellRenderer();
        list.setCellRenderer((owner, state, index, selected, focused) ->
                line.getListCellRendererComponent(owner, describe(state), index, selected, focused));
        list.addListSelectionListener(event -> showOptions());
        JButton add = new JButton(new RunnableAction(LibraryActions::chooseFolderToAdd));
        remove.setAction(new RunnableAction(() -> chosen().ifPresent(folder -> indexer.remove(folder.location()))));
        words.addActionListener(event -> storeOptions());
        download.addActionListener(event -> storeOptions());
        Mnemonics.setLocalizedText(add, Bundle.FoldersForm_add());
        Mnemonics.setLocalizedText(remove, Bundle.FoldersForm_remove());
        Mnemonics.setLocalizedText(words, Bundle.FoldersForm_words());
        Mnemonics.setLocalizedText(download, Bundle.FoldersForm_download());
        JPanel buttons = new JPanel(new GridLayout(0, 1, 0, 6));
        Stream.of(add, remove).forEach(buttons::add);
        JPanel side = new JPanel(new BorderLayout());
        side.add(buttons, BorderLayout.PAGE_START);
        JLabel hint = new JLabel(Bundle.FoldersForm_hint());
        hint.setForeground(ThemeColours.quietText());
        JPanel options = new JPanel(new GridLayout(0, 1, 0, 4));
        Stream.of(words, download, hint).forEach(options::add);
        JScrollPane pane = new JScrollPane(list);
        pane.setPreferredSize(new Dimension(480, 180));
        add(pane, BorderLayout.CENTER);
        add(side, BorderLayout.LINE_END);
        add(options, BorderLayout.PAGE_END);
        indexer.onChange(this::fill);
        fill();
        showOptions();
    }

    static void ask() {
        if (shared == null) {
            shared = new FoldersForm();
        }
        Indexer.get().refreshFolders();
        Questions.choose(
                Bundle.FoldersForm_title(), shared, List.of(Bundle.FoldersForm_close()), Bundle.FoldersForm_close());
    }

    private static String describe(FolderState state) {
        String status = switch (state.status()) {
            case COMPLETE -> "";
            case OFFLINE -> ", " + Bundle.FoldersForm_offline();
            case LOST, UNFINISHED -> ", " + Bundle.FoldersForm_unfinished();
        };
        return PlainText.of(LocalFiles.shortened(state.folder().location()) + "   ("
                + Bundle.LibraryStatus_count(state.pictures()) + status + ")");
    }

    private Optional<LibraryFolder> chosen() {
        return Optional.ofNullable(list.getSelectedValue()).map(FolderState::folder);
    }

    private void fill() {
        List<FolderState> states = indexer.folders().orElse(List.of());
        if (!states.equals(listed)) {
            Optional<URI> before = chosen().map(LibraryFolder::location);
            listed = states;
            list.setListData(states.toArray(FolderState[]::new));
            list.setSelectedIndex(Math.max(
                    0,
                    states.stream()
                            .map(state -> Optional.of(state.folder().location()))
                            .toList()
                            .indexOf(before)));
        }
    }

    private void showOptions() {
        Optional<LibraryFolder> folder = chosen();
        remove.setEnabled(folder.isPresent());
        words.setEnabled(folder.isPresent());
        words.setSelected(folder.filter(LibraryFolder::readsWords).isPresent());
        download.setEnabled(folder.filter(
                        one -> !one.isLocal() || !one.location().toString().endsWith("/"))
                .isPresent());
        download.setSelected(folder.filter(LibraryFolder::mayDownload).isPresent());
    }

    private void storeOptions() {
        chosen().ifPresent(folder ->
                indexer.setOptions(new LibraryFolder(folder.location(), words.isSelected(), download.isSelected())));
    }
}
