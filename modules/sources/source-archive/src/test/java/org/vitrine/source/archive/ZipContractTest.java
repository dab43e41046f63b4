package org.vitrine.source.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.vitrine.source.testkit.SourceContract;

class ZipContractTest extends SourceContract {
    @Override
    protected URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        return Zips.of(files).openIn(scratch).location();
    }
}
