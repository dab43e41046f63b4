package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMetaFactory;

/** The schemas that hold marks. */
enum XmpNamespace {
    XMP(XMPConst.NS_XMP, "xmp"),
    DUBLIN_CORE(XMPConst.NS_DC, "dc"),
    TIFF(XMPConst.NS_TIFF, "tiff"),
    LIGHTROOM("http://ns.adobe.com/lightroom/1.0/", "lr"),
    DIGIKAM("http://www.digikam.org/ns/1.0/", "digiKam"),
    DARKTABLE("http://darktable.sf.net/", "darktable"),
    REGIONS("http://www.metadataworkinggroup.com/schemas/regions/", "mwg-rs"),
    AREA("http://ns.adobe.com/xmp/sType/Area#", "stArea"),
    DIMENSIONS(XMPConst.TYPE_DIMENSIONS, "stDim"),
    VITRINE("urn:vitrine:xmp:1.0/", "vitrine");

    final String uri;

    XmpNamespace(String uri, String prefix) {
        this.uri = uri;
        try {
            XMPMetaFactory.getSchemaRegistry().registerNamespace(uri, prefix);
        } catch (XMPException e) {
            throw new IllegalStateException(e);
        }
    }
}
