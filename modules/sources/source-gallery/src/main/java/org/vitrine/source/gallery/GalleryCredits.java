package org.vitrine.source.gallery;

import org.vitrine.source.gallery.document.JsonExcerpt;

/** What a gallery says of itself as a whole. What it does not say is empty. */
record GalleryCredits(String title, String description, String rights, String attribution) {
    static final GalleryCredits NONE = new GalleryCredits("", "", "", "");

    /** By the keys of IIIF 2 and 3, of JSON Feed, and of what people type. */
    static GalleryCredits in(JsonExcerpt root) {
        JsonExcerpt author = root.get("authors", "author").first();
        return new GalleryCredits(
                textOf(root.get("label", "title")),
                textOf(root.get("summary", "description", "note")),
                textOf(root.get("rights", "license", "licence", "copyright")),
                textOf(root.get("requiredstatement")
                        .get("value")
                        .or(root.get("attribution", "credit"))
                        .or(author.get("name"))
                        .or(author)));
    }

    /** What holds for each of its items too. */
    GalleryCredits ofItems() {
        return new GalleryCredits("", "", rights, attribution);
    }

    /** IIIF allows HTML in a text that starts and ends with a tag. */
    private static String textOf(JsonExcerpt value) {
        String text = IiifPresentation.label(value).text().orElse("");
        return !text.startsWith("<") || !text.endsWith(">")
                ? text
                : text.replaceAll("(?i)<br\\s*/?>|</p>", " ")
                        .replaceAll("<[^<>]*>", "")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&nbsp;", " ")
                        .replace("&amp;", "&")
                        .strip();
    }
}
