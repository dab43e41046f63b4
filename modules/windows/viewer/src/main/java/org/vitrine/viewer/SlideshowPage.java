package org.vitrine.viewer;

import org.netbeans.spi.options.OptionsPanelController;
import org.openide.util.NbBundle.Messages;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.OptionsPage;

/** The slideshow's page of the Options window. */
@OptionsPanelController.TopLevelRegistration(
        id = "Slideshow",
        categoryName = "#SlideshowPage.name",
        iconBase = Icons.BASE + "options-slideshow.svg",
        keywords = "#SlideshowPage.keywords",
        keywordsCategory = "Slideshow",
        position = 20)
@Messages({
    "SlideshowPage.name=Slideshow",
    "SlideshowPage.keywords=slideshow, interval, shuffle, loop",
    "SlideshowPage.seconds=&Seconds for each image:",
    "SlideshowPage.shuffle=S&huffle",
    "SlideshowPage.loop=&Loop: start again at the end",
    "SlideshowPage.fullScreen=&Full screen"
})
public final class SlideshowPage extends OptionsPage {
    @Override
    protected void build() {
        SlideshowSettings settings = new SlideshowSettings();
        heading(Bundle.SlideshowPage_name());
        field(
                Bundle.SlideshowPage_seconds(),
                spinner(
                        Bundle.SlideshowPage_seconds(),
                        SlideshowSettings.SHORTEST,
                        SlideshowSettings.LONGEST,
                        settings::seconds,
                        settings::setSeconds));
        checkBox(Bundle.SlideshowPage_shuffle(), settings::shuffle, settings::setShuffle);
        checkBox(Bundle.SlideshowPage_loop(), settings::loop, settings::setLoop);
        checkBox(Bundle.SlideshowPage_fullScreen(), settings::fullScreen, settings::setFullScreen);
    }
}
