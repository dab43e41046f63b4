package org.vitrine.shell.keys;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.netbeans.api.options.OptionsDisplayer;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.ThemeColours;

/** Shows every key on one sheet, as it is bound now. */
@ActionID(category = "Help", id = "org.vitrine.shell.keys")
@ActionRegistration(displayName = "#KeysSheet.name")
@ActionReferences({
    @ActionReference(path = "Menu/Help", position = 10),
    @ActionReference(path = "Shortcuts", name = "F1")
})
@Messages({
    "KeysSheet.name=&Keyboard Shortcuts",
    "KeysSheet.change=Change &Keys...",
    "KeysSheet.close=Close",
    "KeysSheet.fixed=Always",
    "KeysSheet.enter=Open, or back to the browser",
    "KeysSheet.escape=Leave, or cancel",
    "KeysSheet.tab=Next control or compared image"
})
public final class KeysSheet implements ActionListener {
    private static final int COLUMNS = 3;

    @Override
    public void actionPerformed(ActionEvent event) {
        String title = Actions.cutAmpersand(Bundle.KeysSheet_name());
        JEditorPane sheet = new JEditorPane();
        sheet.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        sheet.setContentType("text/html");
        sheet.setFont(sheet.getFont().deriveFont(sheet.getFont().getSize2D() * 0.87f));
        sheet.setEditable(false);
        sheet.setText(html());
        sheet.setCaretPosition(0);
        sheet.getAccessibleContext().setAccessibleName(title);
        JScrollPane pane = new JScrollPane(sheet);
        pane.setBorder(BorderFactory.createEmptyBorder(4, 8, 0, 8));
        Rectangle screen = Utilities.getUsableScreenBounds();
        Dimension whole = sheet.getPreferredSize();
        pane.setPreferredSize(new Dimension(
                Math.min(whole.width + 40, screen.width - 40), Math.min(whole.height + 8, screen.height - 140)));
        // The arrows would otherwise move a caret that does not show.
        List.of("UP", "DOWN").forEach(key -> sheet.getInputMap().put(KeyStroke.getKeyStroke(key), "none"));

        JButton change = new JButton();
        Mnemonics.setLocalizedText(change, Bundle.KeysSheet_change());
        JButton close = new JButton(Bundle.KeysSheet_close());
        DialogDescriptor dialog = new DialogDescriptor(
                pane, title, true, new Object[] {change, close}, close, DialogDescriptor.DEFAULT_ALIGN, null, null);
        if (change.equals(DialogDisplayer.getDefault().notify(dialog))) {
            OptionsDisplayer.getDefault().open(OptionsDisplayer.KEYMAPS);
        }
    }

    private static String html() {
        List<KeyBindings.Group> groups = new ArrayList<>(KeyBindings.byMenu());
        groups.add(new KeyBindings.Group(
                Bundle.KeysSheet_fixed(),
                List.of(
                        fixed(Bundle.KeysSheet_enter(), KeyEvent.VK_ENTER),
                        fixed(Bundle.KeysSheet_escape(), KeyEvent.VK_ESCAPE),
                        fixed(Bundle.KeysSheet_tab(), KeyEvent.VK_TAB))));
        int lines =
                groups.stream().mapToInt(group -> group.bindings().size() + 2).sum();
        String column = "<td valign=top><table cellspacing=0 cellpadding=0>";
        StringBuilder html = new StringBuilder("<html><table cellpadding=8><tr>" + column);
        int written = 0;
        int columns = 1;
        for (KeyBindings.Group group : groups) {
            int length = group.bindings().size() + 2;
            if (columns < COLUMNS && written + length / 2 > lines * columns / COLUMNS) {
                html.append("</table>").append(column);
                columns++;
            }
            written += length;
            html.append(rowsOf(group));
        }
        return html.append("</table></table>").toString();
    }

    private static String rowsOf(KeyBindings.Group group) {
        String keyColour = String.format("#%06x", ThemeColours.accent().getRGB() & 0xFFFFFF);
        return group.bindings().stream()
                .map(binding -> "<tr><td valign=top nowrap>" + PlainText.escaped(binding.name())
                        + "&nbsp;&nbsp;&nbsp;<td nowrap style='color:" + keyColour + "'>" + keysOf(binding))
                .collect(Collectors.joining(
                        "", "<tr><td colspan=2><b>" + PlainText.escaped(group.title()) + "</b>", "<tr><td>&nbsp;"));
    }

    /** Two to a line. */
    private static String keysOf(KeyBindings.Binding binding) {
        List<String> keys =
                binding.keys().stream().distinct().map(PlainText::escaped).toList();
        return IntStream.range(0, keys.size())
                .mapToObj(index -> (index == 0 ? "" : index % 2 == 0 ? ",<br>" : ", ") + keys.get(index))
                .collect(Collectors.joining());
    }

    private static KeyBindings.Binding fixed(String name, int key) {
        return new KeyBindings.Binding(name, List.of(KeyEvent.getKeyText(key)));
    }
}
