package org.vitrine.library.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import javax.swing.text.Position;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.Facet;
import org.vitrine.library.api.QueryText;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;

/** The facets of the matches, with counts. A click puts a value's filter into the query, and a second takes it out. */
final class FacetList extends JList<FacetList.Row> {
    private static final int FOLDED_VALUES = 5;
    private static final int MOST_VALUES = 2000;

    enum Kind {
        HEADING,
        VALUE,
        CHOSEN,
        MORE
    }

    /** @param filter empty unless it is a value */
    record Row(Facet facet, Kind kind, String text, String count, String filter) {}

    private final transient LiveSearch search;
    private final Set<Facet> unfolded = EnumSet.noneOf(Facet.class);
    private List<Row> rows = List.of();

    @Messages("FacetList.name=Narrow the search")
    FacetList(LiveSearch search) {
        this.search = search;
        getAccessibleContext().setAccessibleName(Bundle.FacetList_name());
        setCellRenderer(new Renderer());
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellHeight(getFontMetrics(getFont()).getHeight() + 6);
        setFixedCellWidth(1);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                int index = locationToIndex(event.getPoint());
                if (index >= 0 && getCellBounds(index, index).contains(event.getPoint())) {
                    choose(index);
                }
            }
        });
        RunnableAction.bind(this, "SPACE", () -> choose(getSelectedIndex()));
        RunnableAction.bind(this, "ENTER", () -> choose(getSelectedIndex()));
        search.onChange(this::fill);
    }

    private void choose(int index) {
        Row row = index < 0 ? null : rows.get(index);
        if (row != null && row.kind() == Kind.MORE) {
            if (!unfolded.remove(row.facet())) {
                unfolded.add(row.facet());
            }
            fill();
        } else if (row != null && row.kind() != Kind.HEADING) {
            search.setQuery(QueryText.toggled(search.query(), row.filter()));
        }
    }

    private void fill() {
        List<Row> filled = new ArrayList<>();
        search.outcome()
                .ifPresent(
                        outcome -> outcome.facets().forEach((facet, values) -> filled.addAll(rowsOf(facet, values))));
        if (!filled.equals(rows)) {
            String selected =
                    getSelectedValue() == null ? "" : getSelectedValue().filter();
            rows = filled;
            setListData(filled.toArray(Row[]::new));
            IntStream.range(0, filled.size())
                    .filter(index ->
                            !selected.isEmpty() && filled.get(index).filter().equals(selected))
                    .forEach(this::setSelectedIndex);
        }
    }

    @Messages({"# {0} - a count", "FacetList.more={0} more", "FacetList.fewer=Fewer"})
    private List<Row> rowsOf(Facet facet, List<Facet.Value> values) {
        List<Row> found = new ArrayList<>(List.of(new Row(facet, Kind.HEADING, facet.displayName(), "", "")));
        boolean foldable = values.size() > FOLDED_VALUES + 1;
        int shown = Math.min(values.size(), foldable && !unfolded.contains(facet) ? FOLDED_VALUES : MOST_VALUES);
        for (Facet.Value value : values.subList(0, shown)) {
            Kind kind = QueryText.has(search.query(), value.filter()) ? Kind.CHOSEN : Kind.VALUE;
            found.add(new Row(
                    facet,
                    kind,
                    value.text(),
                    NumberFormat.getIntegerInstance().format(value.count()),
                    value.filter()));
        }
        if (foldable) {
            String text =
                    unfolded.contains(facet) ? Bundle.FacetList_fewer() : Bundle.FacetList_more(values.size() - shown);
            found.add(new Row(facet, Kind.MORE, text, "", ""));
        }
        return found;
    }

    /** Typing marks or searches here. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }

    private static final class Renderer extends JPanel implements ListCellRenderer<Row> {
        private final JLabel text = new JLabel();
        private final JLabel count = new JLabel();

        Renderer() {
            super(new BorderLayout(6, 0));
            add(text, BorderLayout.CENTER);
            add(count, BorderLayout.LINE_END);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Row> list, Row row, int index, boolean selected, boolean focused) {
            boolean chosen = row.kind() == Kind.CHOSEN;
            boolean heading = row.kind() == Kind.HEADING;
            text.setText(PlainText.of(row.text()));
            text.setFont(list.getFont().deriveFont(heading ? Font.BOLD : Font.PLAIN));
            text.setForeground(
                    chosen
                            ? UIManager.getColor("List.selectionForeground")
                            : row.kind() == Kind.MORE ? ThemeColours.accent() : list.getForeground());
            count.setText(row.count());
            count.setForeground(chosen ? text.getForeground() : ThemeColours.quietText());
            setBackground(chosen ? UIManager.getColor("List.selectionBackground") : list.getBackground());
            setBorder(BorderFactory.createCompoundBorder(
                    BorderFactory.createLineBorder(focused ? ThemeColours.quietText() : getBackground()),
                    BorderFactory.createEmptyBorder(heading ? 4 : 0, heading ? 7 : 15, 0, 7)));
            setToolTipText(row.filter().isEmpty() ? null : PlainText.of(row.text()));
            getAccessibleContext()
                    .setAccessibleName(row.count().isEmpty() ? row.text() : row.text() + ", " + row.count());
            return this;
        }
    }
}
