package org.vitrine.source.api;

import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.openide.util.NbBundle.Messages;

/**
 * A failure in words for users.
 *
 * @param input what failed: a name, a path or an address
 * @param cause why, on one line
 */
public record Problem(String input, String cause) {

    private static final String BEFORE_DETAILS = ". Details: ";

    /** A cause in plain words, followed by what a library said, which windows show only on request. */
    public static String withDetails(String plainCause, String details) {
        return details.isBlank() ? plainCause : plainCause + BEFORE_DETAILS + details.strip();
    }

    public static Problem of(Entry entry, Throwable failure) {
        return of(Locations.display(entry.location()), failure);
    }

    public static Problem of(String input, Throwable failure) {
        return new Problem(input, describe(failure).strip().replaceAll("\\s*\\R\\s*", "; "));
    }

    /** The cause without its {@linkplain #withDetails details}. */
    public String plainCause() {
        int end = cause.indexOf(BEFORE_DETAILS);
        return end < 0 ? cause : cause.substring(0, end);
    }

    /** What a library said; empty if there is nothing. */
    public String details() {
        return cause.substring(Math.min(cause.length(), plainCause().length() + BEFORE_DETAILS.length()));
    }

    /** The input and the cause on one line. */
    public String message() {
        return input + ": " + cause;
    }

    @Messages({
        "Problem.missing=no such file or folder",
        "Problem.denied=permission denied",
        "Problem.notFolder=not a folder",
        "Problem.taken=the name is taken",
        "Problem.notEmpty=the folder is not empty",
        "Problem.memory=not enough memory"
    })
    private static String describe(Throwable failure) {
        if (failure instanceof FileSystemException e && e.getReason() != null) {
            return e.getReason();
        } else if (failure instanceof NoSuchFileException) {
            return Bundle.Problem_missing();
        } else if (failure instanceof AccessDeniedException) {
            return Bundle.Problem_denied();
        } else if (failure instanceof NotDirectoryException) {
            return Bundle.Problem_notFolder();
        } else if (failure instanceof FileAlreadyExistsException) {
            return Bundle.Problem_taken();
        } else if (failure instanceof DirectoryNotEmptyException) {
            return Bundle.Problem_notEmpty();
        } else if (failure instanceof OutOfMemoryError) {
            return Bundle.Problem_memory();
        }
        String message = failure.getMessage();
        Throwable cause = failure.getCause();
        if (cause != null && (message == null || message.equals(cause.toString()))) {
            return describe(cause);
        }
        return message == null || message.isBlank() ? failure.getClass().getSimpleName() : message;
    }
}
