package org.vitrine.organize;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.prefs.Preferences;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.table.AbstractTableModel;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Renaming;
import org.vitrine.shell.api.Companions;
import org.vitrine.shell.api.Form;
import org.vitrine.shell.api.Icons;
import org.vitrine.shell.api.Palette;
import org.vitrine.shell.api.PlainText;
import org.vitrine.shell.api.TextFields;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Renames by a pattern, with a preview. OK is enabled only for a preview of the pattern as typed that has no problem. */
@Messages({
    "BatchRename.title=Rename by Pattern",
    "BatchRename.pattern=&Pattern:",
    "BatchRename.help={name} old name,  {n} or {nnn} counter,  {date} or {date:yyyyMMdd-HHmm} date taken",
    "BatchRename.first=&First number:",
    "BatchRename.old=Old name",
    "BatchRename.new=New name",
    "BatchRename.working=Working out the names...",
    "BatchRename.ready=Extensions are kept.",
    "# {0} - count",
    "BatchRename.problems={0,choice,1#1 name|1<{0} names} cannot be used."
})
final class BatchRename {
    private static final RequestProcessor PREVIEWS = new RequestProcessor("Vitrine rename preview", 1, true);
    private static final String LAST_PATTERN = "renamePattern";
    private static final int PAUSE_MILLIS = 150;

    private final Preferences preferences = NbPreferences.forModule(BatchRename.class);
    private final List<Entry> items;
    private final Map<Entry, List<Entry>> raws = new HashMap<>();
    private final Form form = new Form(Bundle.BatchRename_title());
    private final JTextField pattern = new JTextField(preferences.get(LAST_PATTERN, "{date}-{nnn}"), 40);
    private final SpinnerNumberModel first = new SpinnerNumberModel(1, 0, Integer.MAX_VALUE / 2, 1);
    private final Preview preview = new Preview();
    private final JLabel verdict = new JLabel();
    private RequestProcessor.Task working = PREVIEWS.create(() -> {}, true);
    private int version;

    BatchRename(List<Entry> items) {
        this.items = items;
        items.forEach(item -> raws.put(item, Companions.getDefault().of(item)));
    }

    void ask() {
        form.add(Bundle.BatchRename_pattern(), pattern);
        form.add(new JLabel(Bundle.BatchRename_help())).setForeground(Palette.quietText());
        form.add(Bundle.BatchRename_first(), new JSpinner(first));
        JTable table = new JTable(preview);
        table.setPreferredScrollableViewportSize(new Dimension(600, 220));
        table.getAccessibleContext().setAccessibleName(Bundle.BatchRename_title());
        form.add(new JScrollPane(table));
        form.add(verdict);
        TextFields.onEdit(pattern, typed -> update());
        first.addChangeListener(event -> update());
        update();
        boolean agreed = form.ask();
        working.cancel();
        if (agreed) {
            preferences.put(LAST_PATTERN, pattern.getText());
            List<Renaming> rows = preview.rows;
            Operations.run(Bundle.BatchRename_title(), (files, supervisor) -> files.rename(rows, supervisor));
        }
    }

    private void update() {
        int asked = ++version;
        String typed = pattern.getText();
        int number = first.getNumber().intValue();
        form.setValid(false);
        verdict.setText(Bundle.BatchRename_working());
        working.cancel();
        working = PREVIEWS.post(
                () -> {
                    try {
                        List<Renaming> rows = Pair.expandRenamings(
                                FileOperations.getDefault().preview(items, typed, number),
                                item -> raws.getOrDefault(item, List.of()));
                        long problems = rows.stream()
                                .filter(row -> row.problem().isPresent())
                                .count();
                        show(asked, rows, problems == 0 ? "" : Bundle.BatchRename_problems(problems));
                    } catch (IOException e) {
                        show(asked, List.of(), Problem.of(typed, e).cause());
                    }
                },
                PAUSE_MILLIS);
    }

    private void show(int asked, List<Renaming> rows, String objection) {
        EventQueue.invokeLater(() -> {
            if (asked == version) {
                preview.rows = rows;
                preview.fireTableDataChanged();
                verdict.setText(objection.isEmpty() ? Bundle.BatchRename_ready() : PlainText.of(objection));
                verdict.setIcon(objection.isEmpty() ? null : Icons.get("warning"));
                form.setValid(objection.isEmpty());
            }
        });
    }

    private static final class Preview extends AbstractTableModel {
        List<Renaming> rows = List.of();

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return 2;
        }

        @Override
        public String getColumnName(int column) {
            return column == 0 ? Bundle.BatchRename_old() : Bundle.BatchRename_new();
        }

        @Override
        public Object getValueAt(int index, int column) {
            Renaming row = rows.get(index);
            return PlainText.of(
                    column == 0
                            ? row.item().name()
                            : row.name()
                                    + row.problem()
                                            .map(problem -> "  (" + problem + ")")
                                            .orElse(""));
        }
    }
}
