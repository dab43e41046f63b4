package org.vitrine.cli;

/** The arguments make no sense, whatever the files hold. */
final class UsageException extends RuntimeException {

    UsageException(String message) {
        super(message);
    }
}
