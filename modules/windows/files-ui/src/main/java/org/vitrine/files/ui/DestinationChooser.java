package org.vitrine.files.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Form;

/** Asks which folder items go to: one of this computer or, once a server has been opened, one there. */
record DestinationChooser(TransferKind transfer, List<Entry> items) {
    @Messages("DestinationChooser.server=To a &Server...")
    void askAndRun() {
        List<String> onServers = Browser.getDefault().familiarFolders().stream()
                .filter(folder -> Sources.writerFor(folder).isPresent())
                .map(URI::toString)
                .toList();
        Optional<Path> local = onServers.isEmpty() || transfer == TransferKind.LINK
                ? Choosers.folder(transfer.displayName())
                : Choosers.folderOr(
                        transfer.displayName(), Bundle.DestinationChooser_server(), () -> askForAddress(onServers));
        local.ifPresent(folder -> transfer.run(items, folder.toUri()));
    }

    @Messages("DestinationChooser.address=The folder's &address:")
    private void askForAddress(List<String> suggestions) {
        Form form = new Form(transfer.displayName());
        JComboBox<String> address =
                form.add(Bundle.DestinationChooser_address(), new JComboBox<>(suggestions.toArray(String[]::new)));
        address.setEditable(true);
        if (form.ask()) {
            String typed = String.valueOf(address.getEditor().getItem()).strip();
            if (!typed.isEmpty()) {
                transfer.runToAddress(items, typed);
            }
        }
    }
}
