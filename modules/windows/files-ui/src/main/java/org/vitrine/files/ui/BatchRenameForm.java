package org.vitrine.files.ui;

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
import org.openide.util.RequestProcessor;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.PairRenamings;
import org.vitrine.files.api.Renaming;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.TextFields;
import org.vitrine.widgets.ThemeColours;

/** Renames by a pattern, with a preview. OK is enabled only for a preview of the pattern as typed that has no problem. */
@Messages({
    "BatchRenameForm.title=Rename by Pattern",
    "BatchRenameForm.pattern=&Pattern:",
    "BatchRenameForm.help={name} old name,  {n} or {nnn} counter,  {date} or {date:yyyyMMdd-HHmm} date taken",
    "BatchRenameForm.first=&First number:",
    "BatchRenameForm.old=Old name",
    "BatchRenameForm.new=New name",
    "BatchRenameForm.working=Working out the names...",
    "BatchRenameForm.ready=Extensions are kept.",
    "# {0} - count",
    "BatchRenameForm.problems={0,choice,1#1 name|1<{0} names} cannot be used."
})
final class BatchRenameForm {
    private static final RequestProcessor PREVIEWS = new RequestProcessor("Vitrine rename preview", 1, true);
    private static final String LAST_PATTERN = "renamePattern";
    private static final int PAUSE_MILLIS = 150;

    private final Preferences preferences = FileSettings.NODE;
    private final List<Entry> items;
    private final Map<Entry, List<Entry>> raws = new HashMap<>();
    private final Form form = new Form(Bundle.BatchRenameForm_title());
    private final JTextField pattern = new JTextField(preferences.get(LAST_PATTERN, "{date}-{nnn}"), 40);
    private final SpinnerNumberModel first = new SpinnerNumberModel(1, 0, Integer.MAX_VALUE / 2, 1);
    private final Preview preview = new Preview();
    private final JLabel verdict = new JLabel();
    private RequestProcessor.Task working = PREVIEWS.create(() -> {}, true);
    private int version;

    BatchRenameForm(List<Entry> items) {
        this.items = items;
        items.forEach(item -> raws.put(item, ShownPairs.getDefault().of(item)));
    }

    void ask() {
        form.add(Bundle.BatchRenameForm_pattern(), pattern);
        form.add(new JLabel(Bundle.BatchRenameForm_help())).setForeground(ThemeColours.quietText());
        form.add(Bundle.BatchRenameForm_first(), new JSpinner(first));
        JTable table = new JTable(preview);
        table.setPreferredScrollableViewportSize(new Dimension(600, 220));
        table.getAccessibleContext().setAccessibleName(Bundle.BatchRenameForm_title());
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
            BackgroundOperations.run(
                    Bundle.BatchRenameForm_title(), (files, supervisor) -> files.rename(rows, supervisor));
        }
    }

    private void update() {
        int asked = ++version;
        String typed = pattern.getText();
        int number = first.getNumber().intValue();
        form.setValid(false);
        verdict.setText(Bundle.BatchRenameForm_working());
        working.cancel();
        working = PREVIEWS.post(
                () -> {
                    try {
                        List<Renaming> rows = PairRenamings.expand(
                                FileOperations.getDefault().preview(items, typed, number),
                                item -> raws.getOrDefault(item, List.of()));
                        long problems = rows.stream()
                                .filter(row -> row.problem().isPresent())
                                .count();
                        show(asked, rows, problems == 0 ? "" : Bundle.BatchRenameForm_problems(problems));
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
                verdict.setText(objection.isEmpty() ? Bundle.BatchRenameForm_ready() : PlainText.of(objection));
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
            return column == 0 ? Bundle.BatchRenameForm_old() : Bundle.BatchRenameForm_new();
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
