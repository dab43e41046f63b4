package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openide.util.BaseUtilities;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.Slice;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.processes.NamedFile;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Problem;

/** The system's libarchive, through its own program, so that a fault in it ends only that. */
final class Libarchive {
    private static final int LOCAL_HEADER_LENGTH = 30;

    private Libarchive() {}

    /**
     * What {@code bsdtar} writes. Its end is a failure unless the program succeeded.
     *
     * @param file is closed with the result
     */
    @Messages({
        "Libarchive.missing=reading it needs the program bsdtar, which Debian has in libarchive-tools",
        "Libarchive.failed=libarchive cannot read it: it is damaged, encrypted, split, or a solid RAR 4"
    })
    static InputStream run(String mode, NamedFile file, String... members) throws IOException {
        ChildProcess child;
        try {
            InstalledPrograms programs = InstalledPrograms.onPath();
            // The tar of Windows is bsdtar.
            String program = programs.find("bsdtar")
                    .or(() -> programs.find("tar").filter(tar -> BaseUtilities.isWindows()))
                    .orElseThrow(() -> new IOException(Bundle.Libarchive_missing()));
            // With a passphrase, it asks the terminal for none.
            List<String> command = new ArrayList<>(
                    List.of(program, "--passphrase", "-", mode, file.path().toString(), "--"));
            command.addAll(List.of(members));
            child = ChildProcess.start(
                    "libarchive", command, Map.of("LC_ALL", BaseUtilities.isMac() ? "en_US.UTF-8" : "C.UTF-8"));
        } catch (IOException e) {
            file.close();
            throw e;
        }
        return new BlockStream() {
            private final InputStream output = child.output();

            @Override
            int readBlock(byte[] buffer, int offset, int length) throws IOException {
                int count = output.read(buffer, offset, length);
                if (count < 0 && !child.succeeded()) {
                    throw new Failure(Problem.withDetails(Bundle.Libarchive_failed(), child.errors()));
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                child.close();
                file.close();
            }
        };
    }

    /** It has words of its own, and need not mean damage. */
    static final class Failure extends IOException {
        Failure(String message) {
            super(message);
        }
    }

    /** For a compression that no Java library reads. The member is handed over as a zip of its own. */
    static InputStream unpackZipMember(Member member, InputStream packed) throws IOException {
        Bytes data = Bytes.confidentialCopyOf(packed);
        byte[] header = new byte[LOCAL_HEADER_LENGTH + 1];
        ZipRecords.wrap(header)
                .putInt(0, ZipRecords.LOCAL_HEADER)
                .putShort(8, (short) member.method())
                .putInt(14, member.crc())
                .putInt(18, (int) data.size())
                .putInt(22, (int) member.size())
                .putShort(26, (short) 1)
                .put(LOCAL_HEADER_LENGTH, (byte) 'a');
        return run("-xqOf", NamedFile.of(Slice.from(data, 0).after(header)), "a");
    }
}
