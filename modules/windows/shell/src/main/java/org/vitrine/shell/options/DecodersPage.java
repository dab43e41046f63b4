package org.vitrine.shell.options;

import java.awt.EventQueue;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.netbeans.spi.options.OptionsPanelController;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.SharedSettings;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.OptionsPage;

/** What each decoder reads, and the switch for libvips. */
@OptionsPanelController.TopLevelRegistration(
        id = "Decoders",
        categoryName = "#DecodersPage.name",
        iconBase = Icons.BASE + "options-decoders.svg",
        keywords = "#DecodersPage.keywords",
        keywordsCategory = "Decoders",
        position = 40)
@Messages({
    "DecodersPage.name=Decoders",
    "DecodersPage.keywords=decoder, format, libvips",
    "DecodersPage.libvips=&Use libvips where it is installed",
    "DecodersPage.libvipsNote=It is faster on large images and reads more formats. Commands obey this too.",
    "DecodersPage.heading=Decoders, in the Order They Are Tried"
})
public final class DecodersPage extends OptionsPage {
    private final JLabel decoders = new JLabel();

    @Override
    protected void build() {
        checkBox(
                Bundle.DecodersPage_libvips(),
                SharedSettings.current()::usesLibvips,
                use -> BackgroundJob.start(Bundle.DecodersPage_name(), Bundle.DecodersPage_name(), progress -> {
                    SharedSettings.current().setUsesLibvips(use);
                    list();
                }));
        note(Bundle.DecodersPage_libvipsNote()).setBorder(BorderFactory.createEmptyBorder(0, 24, 0, 0));
        heading(Bundle.DecodersPage_heading());
        add(decoders, 0);
    }

    @Override
    public void update() {
        super.update();
        list();
    }

    private void list() {
        READING.execute(() -> {
            String html = DecoderList.html();
            EventQueue.invokeLater(() -> decoders.setText(wrapped(html)));
        });
    }
}
