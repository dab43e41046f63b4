package org.vitrine.regions.ui.panel;

import java.awt.Color;
import java.awt.GridLayout;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToolBars;

/** A few colours that stand out on most pictures, and a way to any other. */
@Messages({
    "ColourBar.yellow=Yellow",
    "ColourBar.red=Red",
    "ColourBar.green=Green",
    "ColourBar.cyan=Cyan",
    "ColourBar.magenta=Magenta",
    "ColourBar.white=White",
    "ColourBar.other=Other Colour...",
    "ColourBar.title=Region Colour"
})
public final class ColourBar extends JToolBar {
    private final RegionEditor editor;

    ColourBar(RegionEditor editor) {
        this.editor = editor;
        setFloatable(false);
        setBorder(null);
        setLayout(new GridLayout(1, 0));
        addSwatch(Bundle.ColourBar_yellow(), Annotation.DEFAULT_COLOUR);
        addSwatch(Bundle.ColourBar_red(), 0xFF4040);
        addSwatch(Bundle.ColourBar_green(), 0x30E050);
        addSwatch(Bundle.ColourBar_cyan(), 0x20D0FF);
        addSwatch(Bundle.ColourBar_magenta(), 0xFF50E0);
        addSwatch(Bundle.ColourBar_white(), 0xFFFFFF);
        add(ToolBars.button(
                new JButton(),
                new RunnableAction(Bundle.ColourBar_other(), () -> askForColour(editor)),
                "region-colour"));
    }

    public static void askForColour(RegionEditor editor) {
        Color chosen = JColorChooser.showDialog(
                WindowManager.getDefault().getMainWindow(),
                Bundle.ColourBar_title(),
                new Color(editor.colour()),
                false);
        if (chosen != null) {
            editor.setColour(chosen.getRGB() & 0xFFFFFF);
        }
    }

    private void addSwatch(String name, int colour) {
        JToggleButton button = new JToggleButton(new Swatch(colour), editor.colour() == colour);
        button.setFocusable(false);
        button.setToolTipText(name);
        button.getAccessibleContext().setAccessibleName(name);
        button.addActionListener(event -> editor.setColour(colour));
        editor.onChange(() -> button.setSelected(editor.colour() == colour));
        add(button);
    }
}
