package org.vitrine.source.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.vitrine.source.testkit.SourceContract;

class NestedZipContractTest extends SourceContract {
    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        return Zips.of()
                .add("inner.cbz", Zips.of(files).bytes())
                .openIn(scratch)
                .childLocation("inner.cbz");
    }
}
