package org.vitrine.explorer.properties;

import java.awt.BorderLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToolBar;
import org.openide.awt.StatusDisplayer;
import org.openide.explorer.propertysheet.PropertySheet;
import org.openide.nodes.Node;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;
import org.vitrine.widgets.ToolBars;

/** Every property of an entry, with a filter and a button that copies those that show. */
@Messages({
    "SheetView.filter=Filter the properties",
    "SheetView.copy=Copy These Properties",
    "SheetView.copied=The properties are on the clipboard."
})
final class SheetView extends JPanel {
    private final PropertySheet sheet = new PropertySheet();
    private final JTextField filter = new JTextField();
    private transient Optional<EntryNode> whole = Optional.empty();

    SheetView() {
        super(new BorderLayout());
        sheet.setDescriptionAreaVisible(false);
        sheet.setPopupEnabled(false);
        TextFields.dressForSearch(filter, Bundle.SheetView_filter());
        TextFields.onEdit(filter, text -> narrow());
        JToolBar bar = ToolBars.create();
        bar.add(filter);
        bar.add(ToolBars.button(new JButton(), new RunnableAction(Bundle.SheetView_copy(), this::copy), "copy"))
                .setFocusable(true);
        add(bar, BorderLayout.PAGE_START);
        add(sheet, BorderLayout.CENTER);
        narrow();
    }

    void show(EntryNode node) {
        whole = Optional.of(node);
        narrow();
    }

    private Optional<EntryNode> narrowed() {
        return whole.flatMap(node -> node.narrowedTo(filter.getText()));
    }

    private void narrow() {
        Node[] nodes = narrowed().stream().toArray(Node[]::new);
        sheet.setNodes(nodes);
        sheet.setVisible(nodes.length > 0);
    }

    private void copy() {
        narrowed()
                .map(EntryNode::asText)
                .ifPresent(text -> RequestProcessor.getDefault().execute(() -> {
                    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
                    StatusDisplayer.getDefault().setStatusText(Bundle.SheetView_copied());
                }));
    }
}
