package org.vitrine.library.ui;

import java.awt.EventQueue;
import java.util.Map;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.QueryText;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;

/** Saves the library's search under a name, and offers the saved ones again. */
@Messages({
    "SavedSearches.save=Save This Search...",
    "SavedSearches.title=Save a Search",
    "SavedSearches.name=&Name:",
    "SavedSearches.query=&Words and filters:",
    "SavedSearches.all=Saved Searches"
})
final class SavedSearches {
    private SavedSearches() {}

    static void fill(JPopupMenu menu) {
        menu.add(new RunnableAction(Bundle.SavedSearches_save(), SavedSearches::askAndSave));
        BackgroundJob.start(Bundle.SavedSearches_all(), Bundle.SavedSearches_all(), progress -> {
            Map<String, String> searches = Catalog.getDefault().savedSearches();
            EventQueue.invokeLater(() -> {
                if (!searches.isEmpty()) {
                    menu.addSeparator();
                }
                searches.forEach((name, saved) -> menu.add(new RunnableAction(
                        PlainText.of(name), () -> LibraryTopComponent.activate().setQuery(QueryText.ofSaved(saved)))));
                menu.pack();
            });
        });
    }

    static void askAndSave() {
        Form form = new Form(Bundle.SavedSearches_title());
        JTextField name = form.add(Bundle.SavedSearches_name(), new JTextField(36));
        JTextField query = form.add(
                Bundle.SavedSearches_query(),
                new JTextField(LibraryTopComponent.find().query(), 36));
        form.setValid(!query.getText().isBlank());
        TextFields.onEdit(query, text -> form.setValid(!text.isBlank()));
        if (form.ask()) {
            String words = query.getText().strip();
            String title = name.getText().isBlank() ? words : name.getText().strip();
            BackgroundJob.start(
                    Bundle.SavedSearches_title(),
                    title,
                    progress -> Catalog.getDefault()
                            .saveSearch(title, QueryText.locationOf(words).toString()));
        }
    }
}
