package org.vitrine.decoder.builtin.input;

import com.twelvemonkeys.io.enc.DecodeException;
import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.Cancellation;

/**
 * Remembers what is wrong with a file. It tells bad content, which is shown as far as it goes, from a failure to get
 * the content at all (a lost connection, an interrupt), which must never pass for a picture.
 */
@Messages({
    "DamageLog.cutOff=the file is cut off",
    "DamageLog.corrupt=the image data is damaged",
    "# {0} - the limit",
    "DamageLog.tooMany=the file reaches the limit of {0} pages, frames or scans",
    "# {0} - what is wrong with the file",
    "DamageLog.partial={0}, so part of the picture may be missing",
    "# {0} - what is wrong with the file",
    "DamageLog.total={0}, and none of the picture can be read"
})
public final class DamageLog {
    private volatile @Nullable String cause;

    /** Work on a file's content. */
    @FunctionalInterface
    public interface Reading<T> {
        T get() throws IOException;
    }

    /** Does work that is of no use unless it is whole, and words any fault of the content plainly. */
    public static <T> T required(Reading<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (IOException | RuntimeException e) {
            DamageLog damage = new DamageLog();
            damage.note(e);
            IOException failure = damage.nothingReadable();
            failure.initCause(e);
            throw failure;
        }
    }

    /** Reads something that the picture can do without, such as a preview. */
    public static <T> Optional<T> optional(Reading<Optional<T>> reading) throws IOException {
        try {
            return reading.get();
        } catch (UnreadableException e) {
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            new DamageLog().note(e);
            return Optional.empty();
        }
    }

    /** Records a fault of the content, and rethrows any other failure. */
    public void note(Exception failure) throws IOException {
        Cancellation.check();
        boolean ended = false;
        for (Throwable link = failure; link != null; link = link.getCause()) {
            if (link instanceof IOException other && !isAboutContent(other)) {
                throw other;
            }
            ended |= link instanceof EOFException;
        }
        if (ended) {
            noteCutOff();
        } else {
            noteCorrupt();
        }
    }

    public void noteCutOff() {
        cause = Bundle.DamageLog_cutOff();
    }

    /** Records that the parts past so many were left out. */
    public void noteLimit(int limit) {
        cause = Bundle.DamageLog_tooMany(limit);
    }

    public void noteCorrupt() {
        if (cause == null) {
            cause = Bundle.DamageLog_corrupt();
        }
    }

    public Optional<String> warning() {
        return Optional.ofNullable(cause).map(Bundle::DamageLog_partial);
    }

    public UnreadableException nothingReadable() {
        return new UnreadableException(
                Bundle.DamageLog_total(Objects.requireNonNullElse(cause, Bundle.DamageLog_corrupt())));
    }

    private static boolean isAboutContent(IOException failure) {
        return failure instanceof IIOException
                || failure instanceof EOFException
                || failure instanceof ZipException
                || failure instanceof DecodeException;
    }
}
