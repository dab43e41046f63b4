package org.vitrine.regions.ui.panel;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.ShapeNames;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;
import org.vitrine.widgets.ToolBars;

/** The tools, the list, and what is said and measured of the selected region. */
@Messages({
    "RegionsPanel.title=Regions",
    "RegionsPanel.exchange=Import and Export",
    "RegionsPanel.select=Select and Pan",
    "RegionsPanel.delete=Delete Region",
    "RegionsPanel.name=Name",
    "RegionsPanel.nameField=Region name",
    "RegionsPanel.rename=Rename Region",
    "RegionsPanel.note=Note",
    "RegionsPanel.noteField=Region note",
    "RegionsPanel.editNote=Edit Region Note",
    "RegionsPanel.colour=Colour"
})
public final class RegionsPanel extends JPanel {
    private static final int WIDTH_IN_UNITS = 264;
    private static final int GAP = 3;

    private final RegionEditor editor;
    private final JTextField name = new JTextField();
    private final JTextArea note = new JTextArea(2, 0);

    /**
     * @param tools gives the action of a drawing tool
     * @param exchange gives the menu of imports and exports
     */
    public RegionsPanel(
            RegionEditor editor, ToggleAction shown, Function<Shape, Action> tools, Supplier<JPopupMenu> exchange) {
        super(new BorderLayout(0, GAP));
        this.editor = editor;
        setBorder(BorderFactory.createEmptyBorder(2, 8, 6, 8));
        JPanel top = new JPanel(new BorderLayout());
        top.add(heading(shown, exchange), BorderLayout.PAGE_START);
        top.add(toolBar(tools), BorderLayout.PAGE_END);
        add(top, BorderLayout.PAGE_START);
        add(new JScrollPane(new RegionList(editor)), BorderLayout.CENTER);
        JPanel bottom = new JPanel(new BorderLayout(0, GAP));
        bottom.add(form(), BorderLayout.PAGE_START);
        bottom.add(new MeasurementsView(editor), BorderLayout.PAGE_END);
        add(bottom, BorderLayout.PAGE_END);

        name.addActionListener(event -> editor.focusCanvas());
        editor.onNewText(() -> {
            name.selectAll();
            name.requestFocusInWindow();
        });
        // Anywhere else, Delete trashes the file.
        RunnableAction.bindWithin(this, "DELETE", editor::deleteSelected);
        RunnableAction.bindWithin(this, "shift DELETE", editor::deleteSelected);
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Math.max(WIDTH_IN_UNITS, getComponent(0).getPreferredSize().width), 0);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    private JToolBar heading(ToggleAction shown, Supplier<JPopupMenu> exchange) {
        JLabel title = new JLabel(Bundle.RegionsPanel_title());
        title.setFont(title.getFont().deriveFont(Font.BOLD));
        Action delete = new RunnableAction(Bundle.RegionsPanel_delete(), editor::deleteSelected);
        followEditor(() -> delete.setEnabled(editor.selected().isPresent()));
        JButton menu = new JButton();
        Action showMenu = new RunnableAction(
                Bundle.RegionsPanel_exchange(), () -> exchange.get().show(menu, 0, menu.getHeight()));
        JToolBar bar = ToolBars.create();
        bar.setBorder(null);
        bar.add(title);
        bar.add(Box.createHorizontalGlue());
        bar.add(ToolBars.button(new JButton(), delete, "region-delete"));
        bar.add(ToolBars.button(new JToggleButton(), shown, "region-show"));
        bar.add(ToolBars.button(menu, showMenu, "region-exchange"));
        return bar;
    }

    private JToolBar toolBar(Function<Shape, Action> tools) {
        JToolBar bar = ToolBars.create();
        bar.setBorder(null);
        bar.setLayout(new GridLayout(1, 0));
        addTool(
                bar,
                new RunnableAction(Bundle.RegionsPanel_select(), () -> editor.choose(null)),
                "region-select",
                null);
        for (Shape shape : Shape.values()) {
            addTool(bar, tools.apply(shape), ShapeNames.iconOf(shape), shape);
        }
        return bar;
    }

    private void addTool(JToolBar bar, Action choose, String icon, @Nullable Shape shape) {
        JToggleButton button = ToolBars.button(new JToggleButton(), choose, icon);
        followEditor(() -> button.setSelected(editor.tool().equals(Optional.ofNullable(shape))));
        bar.add(button);
    }

    private JPanel form() {
        name.getAccessibleContext().setAccessibleName(Bundle.RegionsPanel_nameField());
        note.getAccessibleContext().setAccessibleName(Bundle.RegionsPanel_noteField());
        note.setLineWrap(true);
        note.setWrapStyleWord(true);
        note.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        note.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        RegionText.bind(name, editor, Bundle.RegionsPanel_rename(), Annotation::name, RegionEdits::withName);
        RegionText.bind(note, editor, Bundle.RegionsPanel_editNote(), Annotation::note, RegionEdits::withNote);
        JScrollPane notePane = new JScrollPane(note);
        notePane.setMinimumSize(notePane.getPreferredSize());
        JPanel form = new JPanel(new GridBagLayout());
        addRow(form, Bundle.RegionsPanel_name(), name);
        addRow(form, Bundle.RegionsPanel_note(), notePane);
        addRow(form, Bundle.RegionsPanel_colour(), new ColourBar(editor));
        return form;
    }

    private static void addRow(JPanel form, String label, JComponent field) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = 0;
        cell.anchor = GridBagConstraints.LINE_START;
        cell.insets = new Insets(GAP, 0, 0, 2 * GAP);
        JLabel title = new JLabel(label);
        title.setLabelFor(field);
        form.add(title, cell);
        cell.gridx = 1;
        cell.weightx = 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(GAP, 0, 0, 0);
        form.add(field, cell);
    }

    private void followEditor(Runnable update) {
        editor.onChange(update);
        update.run();
    }
}
