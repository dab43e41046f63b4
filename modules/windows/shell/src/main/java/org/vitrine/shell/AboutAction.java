package org.vitrine.shell;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.shell.options.DecoderList;
import org.vitrine.widgets.Icons;

@ActionID(category = "Help", id = "org.vitrine.shell.about")
@ActionRegistration(displayName = "#AboutAction.name")
@ActionReference(path = "Menu/Help", position = 9000)
@Messages({
    "AboutAction.name=&About Vitrine",
    "AboutAction.title=About Vitrine",
    "AboutAction.tagline=An image browser for folders, archives and galleries.",
    "# {0} - Java version",
    "AboutAction.builtOn=Built on the Apache NetBeans Platform and ImageJ. Java {0}.",
    "AboutAction.decoders=Decoders"
})
public final class AboutAction implements ActionListener {

    @Override
    public void actionPerformed(ActionEvent event) {
        // A decoder may load a native library to answer.
        RequestProcessor.getDefault().execute(() -> {
            String page = page();
            EventQueue.invokeLater(() -> show(page));
        });
    }

    private static String page() {
        ModuleInfo module = Modules.getDefault().ownerOf(AboutAction.class);
        StringBuilder page = new StringBuilder("<html><div style='width:330px'><h1 style='margin:0'>Vitrine ")
                .append(module.getSpecificationVersion())
                .append("</h1><p>")
                .append(Bundle.AboutAction_tagline())
                .append("<br>")
                .append(Bundle.AboutAction_builtOn(System.getProperty("java.version")))
                .append("</p><h2 style='margin-bottom:0'>")
                .append(Bundle.AboutAction_decoders())
                .append("</h2>");
        return page.append(DecoderList.html()).toString();
    }

    private static void show(String page) {
        JLabel label = new JLabel(page, Icons.scaled("vitrine", 96), SwingConstants.LEADING);
        label.setVerticalTextPosition(SwingConstants.TOP);
        label.setIconTextGap(24);
        label.setBorder(BorderFactory.createEmptyBorder(24, 24, 8, 24));
        DialogDescriptor dialog = new DialogDescriptor(label, Bundle.AboutAction_title());
        dialog.setOptions(new Object[] {NotifyDescriptor.OK_OPTION});
        DialogDisplayer.getDefault().notify(dialog);
    }
}
