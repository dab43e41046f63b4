package org.vitrine.library.update;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.sql.SQLException;
import java.util.Optional;
import org.vitrine.catalog.api.StoredContent;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.index.FolderTable;
import org.vitrine.library.index.Label;
import org.vitrine.library.index.PictureQueries;
import org.vitrine.library.index.PictureWriter;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.sqlite.SqlConnection;
import org.vitrine.storage.Cancellation;

/** Fills in what takes a picture's pixels, and so comes after its headers: the words in it, and its hash. */
public record PixelUpdate(UpdateContext context) {
    @FunctionalInterface
    private interface Reader<T> {
        T read(Entry image) throws IOException;
    }

    @FunctionalInterface
    private interface Store<T> {
        void put(PictureWriter pictures, SqlConnection sql, int id, T value) throws SQLException;
    }

    public void readWords(InstalledPrograms programs) throws IOException {
        int[] ids = context.folder().readsWords() ? lacking(PictureQueries.Derived.WORDS) : new int[0];
        if (ids.length > 0) {
            Tesseract tesseract = new Tesseract(programs);
            fill(
                    ids,
                    image -> Label.wordsOf(tesseract.wordsIn(image)),
                    "",
                    (pictures, sql, id, words) -> pictures.setSeenWords(id, words));
        }
    }

    public void hashPictures() throws IOException {
        fill(
                lacking(PictureQueries.Derived.HASH),
                image -> DuplicateFinder.getDefault().hashOf(image).orElse(PictureQueries.NO_HASH),
                PictureQueries.NO_HASH,
                (pictures, sql, id, hash) -> sql.update("UPDATE picture SET hash = ? WHERE id = ?", hash, id));
    }

    private int[] lacking(PictureQueries.Derived derived) throws IOException {
        return context.index()
                .read(sql -> new FolderTable(sql).statusOf(context.root()) == FolderState.Status.OFFLINE
                        ? new int[0]
                        : new PictureQueries(sql)
                                .lacking(
                                        derived,
                                        context.root(),
                                        context.folder().mayDownload()));
    }

    /** @param ifBroken stored for a picture that is there and cannot be decoded, so that it is not tried again */
    private <T> void fill(int[] ids, Reader<T> reader, T ifBroken, Store<T> store) throws IOException {
        for (int index = 0; index < ids.length; index++) {
            context.observer().progress(index, ids.length);
            context.pace().awaitTurn();
            int[] one = {ids[index]};
            for (PictureQueries.Pending picture : context.index().read(sql -> new PictureQueries(sql).pending(one))) {
                Optional<T> value = read(picture.entry(), reader, ifBroken);
                if (value.isPresent()) {
                    PictureWriter.write(
                            context.index(), (pictures, sql) -> store.put(pictures, sql, picture.id(), value.get()));
                    context.changed().run();
                }
            }
        }
    }

    /** Empty for a picture that is out of reach or needs a password. */
    private <T> Optional<T> read(Entry stored, Reader<T> reader, T ifBroken) throws InterruptedIOException {
        Entry image;
        try {
            image = new StoredContent(stored.location(), stored.isRemote(), "").resolve();
        } catch (IOException absent) {
            Cancellation.check();
            return Optional.empty();
        }
        try {
            return image.isConfidential() ? Optional.empty() : Optional.of(reader.read(image));
        } catch (IOException | RuntimeException e) {
            Cancellation.check();
            context.observer().problem(Problem.of(image, e));
            return Optional.of(ifBroken);
        }
    }
}
