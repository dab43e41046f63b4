package org.vitrine.catalog.ui;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.netbeans.spi.quicksearch.SearchProvider;
import org.netbeans.spi.quicksearch.SearchRequest;
import org.netbeans.spi.quicksearch.SearchResponse;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.PlainText;

/** Answers the platform's Quick Search from the catalog. */
public final class MarksSearch implements SearchProvider {
    private static final int MAX_RESULTS = 20;
    private static volatile String lastQuery = "";

    /** What was last searched for, which is most likely what the user wants to save. */
    static String lastQuery() {
        return lastQuery;
    }

    @Override
    @Messages({"MarksSearch.category=Marked Images", "MarksSearch.all=Show all matches as a folder"})
    public void evaluate(SearchRequest request, SearchResponse response) {
        lastQuery = request.getText();
        Catalog catalog = Catalog.getDefault();
        List<Entry> found = new ArrayList<>();
        try {
            catalog.search(request.getText(), MAX_RESULTS, found::add);
        } catch (IOException e) {
            Logger.getLogger(MarksSearch.class.getName()).log(Level.FINE, "The search's folder shows the cause", e);
        }
        URI all = catalog.locationOfSearch(request.getText());
        boolean wanted = response.addResult(() -> Browser.getDefault().open(all), Bundle.MarksSearch_all());
        for (int i = 0; wanted && i < found.size(); i++) {
            Entry image = found.get(i);
            wanted = response.addResult(() -> open(image, all), "<html>" + PlainText.escaped(image.displayName()));
        }
    }

    /** A web image has no folder around it, and by its address alone it would lose its title. */
    private static void open(Entry image, URI matches) {
        if (Locations.parent(image.location()).isPresent()) {
            Browser.getDefault().open(image.location());
        } else {
            Browser.getDefault().view(matches, image);
        }
    }
}
