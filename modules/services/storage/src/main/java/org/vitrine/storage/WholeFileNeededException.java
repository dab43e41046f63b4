package org.vitrine.storage;

import java.io.IOException;
import org.openide.util.NbBundle.Messages;

/** What was asked of a remote file cannot be had without downloading all of it. */
public final class WholeFileNeededException extends IOException {
    @Messages("WholeFileNeededException.text=it would have to be downloaded whole")
    public WholeFileNeededException() {
        super(Bundle.WholeFileNeededException_text());
    }
}
