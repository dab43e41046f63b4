package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.SerializeOptions;
import java.io.IOException;
import org.vitrine.sidecars.XmpText;

/** Turns bytes into XMP, and back. */
final class XmpPackets {
    private XmpPackets() {}

    static XMPMeta parse(byte[] bytes) throws IOException {
        String text = XmpText.of(bytes);
        try {
            return text.isEmpty() ? XMPMetaFactory.create() : XMPMetaFactory.parseFromString(text);
        } catch (XMPException | RuntimeException e) {
            throw XmpText.invalid(e);
        }
    }

    static byte[] serialise(XMPMeta packet) throws XMPException {
        return XMPMetaFactory.serializeToBuffer(packet, new SerializeOptions().setOmitPacketWrapper(true));
    }

    /** A JPEG has room for 64 KB. */
    static byte[] serialiseForEmbedding(XMPMeta packet) throws XMPException {
        return XMPMetaFactory.serializeToBuffer(
                packet,
                new SerializeOptions()
                        .setUseCompactFormat(true)
                        .setReadOnlyPacket(true)
                        .setIndent(" "));
    }
}
