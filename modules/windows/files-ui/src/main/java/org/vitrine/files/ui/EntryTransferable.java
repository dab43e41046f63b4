package org.vitrine.files.ui;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.openide.util.RequestProcessor;
import org.vitrine.files.api.FileAbility;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/**
 * Entries on the clipboard or being dragged, in the forms that Vitrine and other apps read.
 *
 * @param files what other apps get as files; empty if they get addresses alone
 */
record EntryTransferable(List<Entry> entries, boolean cut, Optional<Future<List<File>>> files) implements Transferable {
    private static final DataFlavor OWN = new DataFlavor(EntryTransferable.class, "Vitrine entries");
    /** How GNOME's file manager and its kin tell a cut from a copy. */
    private static final DataFlavor GNOME =
            new DataFlavor("x-special/gnome-copied-files;class=java.io.InputStream", "Files");

    private static final int MAX_FETCHED = 200;
    private static final int PATIENCE_SECONDS = 10;

    static EntryTransferable forClipboard(List<Entry> entries, boolean cut) {
        Optional<Future<List<File>>> files = entries.stream().allMatch(FileAbility.LOCAL::isOfferedBy)
                ? Optional.of(CompletableFuture.completedFuture(entries.stream()
                        .map(entry -> Path.of(entry.location()).toFile())
                        .toList()))
                : Optional.empty();
        return new EntryTransferable(entries, cut, files);
    }

    /** Files of archives and galleries are fetched while the pointer is still on its way. */
    static EntryTransferable forDrag(List<Entry> entries) {
        EntryTransferable plain = forClipboard(entries, false);
        if (plain.files().isPresent()
                || entries.size() > MAX_FETCHED
                || !entries.stream().allMatch(Entry::hasContent)) {
            return plain;
        }
        return new EntryTransferable(
                entries,
                false,
                Optional.of(RequestProcessor.getDefault()
                        .submit(() -> LocalCopies.of(entries).stream()
                                .map(Path::toFile)
                                .toList())));
    }

    static boolean isOwn(List<DataFlavor> flavors) {
        return flavors.contains(OWN);
    }

    /** What Vitrine or another app put there; without entries if that is not files. */
    static EntryTransferable read(Transferable data) throws IOException {
        try {
            if (data.isDataFlavorSupported(OWN)) {
                return (EntryTransferable) data.getTransferData(OWN);
            }
            List<Entry> entries = new ArrayList<>();
            if (data.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
                for (Object file : (List<?>) data.getTransferData(DataFlavor.javaFileListFlavor)) {
                    URI location = Locations.parse(file.toString(), Path.of(""));
                    entries.add(Entry.builder(location, ((File) file).getName())
                            .content(() -> Sources.resolve(location).openStream())
                            .build());
                }
            }
            boolean cut = false;
            if (data.isDataFlavorSupported(GNOME)) {
                try (InputStream in = (InputStream) data.getTransferData(GNOME)) {
                    cut = new String(in.readNBytes(3), StandardCharsets.UTF_8).equals("cut");
                }
            }
            return new EntryTransferable(entries, cut, Optional.empty());
        } catch (UnsupportedFlavorException e) {
            throw new IOException(e);
        }
    }

    /** A path for a local file, and otherwise the location that reopens the entry. */
    static String addresses(List<Entry> entries) {
        return entries.stream()
                .map(entry -> FileAbility.LOCAL.isOfferedBy(entry)
                        ? Locations.display(entry.location())
                        : entry.location().toString())
                .collect(Collectors.joining(System.lineSeparator()));
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return files.isPresent()
                ? new DataFlavor[] {OWN, DataFlavor.javaFileListFlavor, GNOME, DataFlavor.stringFlavor}
                : new DataFlavor[] {OWN, DataFlavor.stringFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return List.of(getTransferDataFlavors()).contains(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
        if (!isDataFlavorSupported(flavor)) {
            throw new UnsupportedFlavorException(flavor);
        } else if (flavor.equals(OWN)) {
            return this;
        } else if (flavor.equals(DataFlavor.stringFlavor)) {
            return addresses(entries);
        } else if (flavor.equals(GNOME)) {
            String list = fetched().stream()
                    .map(file -> file.toPath().toUri().toString())
                    .collect(Collectors.joining("\n", cut ? "cut\n" : "copy\n", ""));
            return new ByteArrayInputStream(list.getBytes(StandardCharsets.UTF_8));
        }
        return fetched();
    }

    private List<File> fetched() throws IOException {
        try {
            return files.orElseThrow().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException(e);
        }
    }
}
