package org.vitrine.source.archive;

import java.io.IOException;
import org.openide.util.NbBundle.Messages;

/** An archive's bytes contradict the format or each other. */
@Messages({
    "# {0} - what is wrong",
    "Damaged.message=the archive is damaged ({0})",
    "Damaged.cutOff=part of it is missing",
    "Damaged.checksum=a checksum does not match",
    "# {0} - a count of bytes",
    "Damaged.size=an entry does not hold the {0} bytes that it declares"
})
final class DamagedException extends IOException {

    DamagedException(String detail) {
        super(Bundle.Damaged_message(detail));
    }

    DamagedException(String detail, Throwable cause) {
        super(Bundle.Damaged_message(detail), cause);
    }

    static DamagedException cutOff() {
        return new DamagedException(Bundle.Damaged_cutOff());
    }

    static DamagedException size(long declared) {
        return new DamagedException(Bundle.Damaged_size(declared));
    }

    static DamagedException checksum() {
        return new DamagedException(Bundle.Damaged_checksum());
    }
}
