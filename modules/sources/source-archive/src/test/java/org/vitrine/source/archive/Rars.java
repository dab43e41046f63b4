package org.vitrine.source.archive;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32;

/** Writes stored RAR 4 archives, since no free program does. */
final class Rars {
    private Rars() {}

    static byte[] of(Map<String, byte[]> files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("Rar!\u001a\u0007\u0000".getBytes(StandardCharsets.ISO_8859_1));
        block(out, 0x73, 0, new byte[6]);
        files.forEach((path, bytes) -> {
            byte[] name = path.getBytes(StandardCharsets.UTF_8);
            ByteBuffer header = ByteBuffer.allocate(25 + name.length)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(bytes.length)
                    .putInt(bytes.length)
                    .put((byte) 3)
                    .putInt(crc(bytes))
                    .putInt(0x50210000)
                    .put((byte) 20)
                    .put((byte) 0x30)
                    .putShort((short) name.length)
                    .putInt(0100644)
                    .put(name);
            block(out, 0x74, 0x8200, header.array());
            out.writeBytes(bytes);
        });
        block(out, 0x7b, 0, new byte[0]);
        return out.toByteArray();
    }

    private static void block(ByteArrayOutputStream out, int type, int flags, byte[] body) {
        byte[] checked = ByteBuffer.allocate(5 + body.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) type)
                .putShort((short) flags)
                .putShort((short) (7 + body.length))
                .put(body)
                .array();
        out.write(crc(checked));
        out.write(crc(checked) >> 8);
        out.writeBytes(checked);
    }

    private static int crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
