package org.vitrine.export;

import java.util.List;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;

/** A gallery's index.html. It has no script, and fetches nothing but the gallery's own images. */
final class GalleryPage {
    private GalleryPage() {}

    @Messages("GalleryPage.open=To browse this gallery in Vitrine, open the address of")
    static String html(String title, List<ExportedGalleryItem> items) {
        return """
                <!DOCTYPE html>
                <html>
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s</title>
                <link rel="icon" href="data:,">
                <style>
                :root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif; }
                body { margin: 2rem; overflow-wrap: anywhere; }
                main { display: grid; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)); gap: 1.5rem; }
                figure { margin: 0; }
                img { display: block; width: 100%%; aspect-ratio: 1; object-fit: scale-down; background: #8882; }
                figcaption { margin-top: .4rem; }
                figcaption p { margin: .2rem 0 0; white-space: pre-line; opacity: .75; }
                footer { margin-top: 2rem; opacity: .75; }
                </style>
                </head>
                <body>
                <h1>%1$s</h1>
                <main>
                %2$s</main>
                <footer>%3$s <a href="%4$s">%4$s</a>.</footer>
                </body>
                </html>
                """.formatted(
                        escaped(title),
                        items.stream().map(GalleryPage::figure).collect(Collectors.joining()),
                        escaped(Bundle.GalleryPage_open()),
                        GalleryOutput.DOCUMENT);
    }

    private static String figure(ExportedGalleryItem item) {
        return """
                <figure><a href="%s"><img src="%s" alt="%3$s" loading="lazy"></a>
                <figcaption dir="auto">%3$s%4$s</figcaption></figure>
                """.formatted(
                        item.url(),
                        item.thumbnail(),
                        escaped(item.title()),
                        item.note().isEmpty() ? "" : "<p dir=\"auto\">" + escaped(item.note()) + "</p>");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
