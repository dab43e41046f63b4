package org.vitrine.explorer.browser;

import java.awt.BorderLayout;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;
import org.vitrine.widgets.ToolBars;

/** Back, Forward, Up, the breadcrumb, the filter and the choice of view. */
final class NavigationBar extends JPanel {
    private final JTextField filter = new JTextField(12);

    @Messages({"NavigationBar.filter=Filter", "NavigationBar.filterTip=Type part of a name or an extension"})
    NavigationBar(BrowserModel browsing, Runnable focusEntries) {
        super(new BorderLayout());
        JToolBar history = ToolBars.create();
        history.add(ToolBars.button(new JButton(), Actions.forID("Go", "org.vitrine.explorer.back"), "back"));
        history.add(ToolBars.button(new JButton(), Actions.forID("Go", "org.vitrine.explorer.forward"), "forward"));
        history.add(ToolBars.button(new JButton(), Actions.forID("Go", "org.vitrine.explorer.up"), "up"));
        JToolBar view = ToolBars.create();
        view.add(filter);
        view.add(Box.createHorizontalStrut(6));
        view.add(ToolBars.button(new JButton(), ViewMenus.sortBy(), "sort"));
        view.add(ToolBars.button(new JToggleButton(), browsing.settings().captions(), "grid"));
        view.add(ToolBars.button(new JToggleButton(), browsing.settings().details(), "details"));
        view.add(SidePanels.button());
        add(history, BorderLayout.LINE_START);
        add(new Breadcrumb(browsing.navigation()), BorderLayout.CENTER);
        add(view, BorderLayout.LINE_END);

        TextFields.dressForSearch(filter, Bundle.NavigationBar_filter());
        filter.putClientProperty("JTextField.selectAllOnFocusPolicy", "never");
        filter.setToolTipText(Bundle.NavigationBar_filterTip());
        TextFields.onEdit(filter, browsing.folder()::setFilter);
        browsing.folder().onChange(() -> {
            if (!filter.getText().equals(browsing.folder().filter())) {
                filter.setText(browsing.folder().filter());
            }
        });
        Runnable toEntries = () -> {
            if (browsing.selection().leadRow() < 0
                    && browsing.selection().list().getSize() > 0) {
                browsing.selection().model().setSelectionInterval(0, 0);
            }
            focusEntries.run();
        };
        RunnableAction.bind(filter, "ENTER", toEntries);
        RunnableAction.bind(filter, "DOWN", toEntries);
        RunnableAction.bind(filter, "ESCAPE", () -> {
            filter.setText("");
            focusEntries.run();
        });
    }

    void focusFilter() {
        filter.selectAll();
        filter.requestFocusInWindow();
    }

    boolean isFilterFocused() {
        return filter.isFocusOwner();
    }

    void typeIntoFilter(char typed) {
        filter.setText(filter.getText() + typed);
        filter.requestFocusInWindow();
    }
}
