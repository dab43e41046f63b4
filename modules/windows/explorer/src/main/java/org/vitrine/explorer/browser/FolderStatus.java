package org.vitrine.explorer.browser;

import java.awt.Dimension;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JToolBar;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.CurrentFolder;
import org.vitrine.explorer.model.FolderContents;
import org.vitrine.explorer.model.ShownEntries;
import org.vitrine.explorer.model.ViewSettings;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Banner;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.FolderLook;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.StatePanel;
import org.vitrine.widgets.TextStyle;
import org.vitrine.widgets.ToolBars;

/** Says how the listing stands: in place of the entries when there are none, and above and below them otherwise. */
@Messages({
    "# {0} - count",
    "FolderStatus.images={0,choice,0#No images|1#1 image|1<{0} images}",
    "# {0} - count",
    "FolderStatus.videos={0,choice,1#1 video|1<{0} videos}",
    "# {0} - count",
    "FolderStatus.unshown={0,choice,1#1 file|1<{0} files} of other types not shown",
    "# {0} - count",
    "FolderStatus.folders={0,choice,1#1 folder|1<{0} folders}",
    "# {0} - count",
    "FolderStatus.files={0,choice,1#1 other file|1<{0} other files}",
    "# {0} - count",
    "FolderStatus.selected={0} selected",
    "FolderStatus.filtered=filtered",
    "FolderStatus.loading=Loading...",
    "FolderStatus.stop=Stop",
    "FolderStatus.retry=Retry",
    "FolderStatus.size=Thumbnail size",
    "FolderStatus.failed=This location cannot be shown",
    "FolderStatus.empty=No images here",
    "FolderStatus.emptyHint=Hidden files and files that are not images can be shown from the View menu.",
    "FolderStatus.noMatch=Nothing matches the filter",
    "FolderStatus.clearFilter=Clear the Filter",
    "# {0} - count",
    "# {1} - the first problem",
    "FolderStatus.problems={0,choice,1#1 item|1<{0} items} could not be listed. {1}",
    "FolderStatus.showProblems=Show All"
})
final class FolderStatus {
    private final BrowserModel browsing;
    private final CurrentFolder folder;
    private final StatePanel emptyState = new StatePanel();
    private final Banner banner = new Banner();
    private final JToolBar bar = ToolBars.create();
    private final JLabel counts = new JLabel();
    private final JButton stop;
    private final JSlider size = new JSlider(ViewSettings.SMALLEST_THUMBNAIL, ViewSettings.LARGEST_THUMBNAIL);
    private String listed = "";

    FolderStatus(BrowserModel browsing) {
        this.browsing = browsing;
        folder = browsing.folder();
        stop = new JButton(new RunnableAction(Bundle.FolderStatus_stop(), folder::stop));
        stop.setFocusable(false);
        TextStyle.SMALL.on(counts);
        counts.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 8));
        size.setFocusable(false);
        counts.setMinimumSize(new Dimension());
        size.setMaximumSize(new Dimension(110, size.getPreferredSize().height));
        size.setPreferredSize(size.getMaximumSize());
        size.setToolTipText(Bundle.FolderStatus_size());
        size.getAccessibleContext().setAccessibleName(Bundle.FolderStatus_size());
        showSettings();
        size.addChangeListener(event -> browsing.settings().setThumbnailSide(size.getValue()));
        bar.add(counts);
        bar.add(stop);
        bar.add(Box.createHorizontalGlue());
        folder.filters().forEach(filter -> bar.add(filter.controls()));
        bar.add(Box.createHorizontalStrut(8));
        bar.add(size);
        browsing.settings().onChange(this::showSettings);
        browsing.selection().onChange(this::showCounts);
        folder.onChange(this::showListing);
        showListing();
    }

    JComponent emptyState() {
        return emptyState;
    }

    JComponent banner() {
        return banner;
    }

    JComponent bar() {
        return bar;
    }

    private void showSettings() {
        size.setValue(browsing.settings().thumbnailSide());
        size.setVisible(!browsing.settings().details().isOn());
    }

    private void showListing() {
        ShownEntries rows = folder.rows();
        FolderContents contents = rows.contents();
        long folders = rows.entries().stream().takeWhile(Entry::isFolder).count();
        long files = rows.entries().size() - folders - rows.images().size();
        int images = rows.images().size() - rows.videoCount();
        StringJoiner parts = new StringJoiner(", ");
        if (images > 0 || rows.videoCount() == 0) {
            parts.add(Bundle.FolderStatus_images(images));
        }
        if (rows.videoCount() > 0) {
            parts.add(Bundle.FolderStatus_videos(rows.videoCount()));
        }
        if (folders > 0) {
            parts.add(Bundle.FolderStatus_folders(folders));
        }
        if (files > 0) {
            parts.add(Bundle.FolderStatus_files(files));
        }
        if (contents.unshownFiles() > 0) {
            parts.add(Bundle.FolderStatus_unshown(contents.unshownFiles()));
        }
        if (folder.isFiltered()) {
            parts.add(Bundle.FolderStatus_filtered());
        }
        listed = contents.loading() ? parts + "   " + Bundle.FolderStatus_loading() : parts.toString();
        stop.setVisible(contents.loading());
        showCounts();
        showBanner(contents, rows.entries().isEmpty());
        showEmptyState(contents);
    }

    private void showCounts() {
        int selected = browsing.selection().model().getSelectedItemsCount();
        counts.setText(selected > 1 ? listed + "   " + Bundle.FolderStatus_selected(selected) : listed);
    }

    private void showBanner(FolderContents contents, boolean empty) {
        List<String> lines = new ArrayList<>(contents.notices());
        List<Action> actions = new ArrayList<>();
        contents.failure().filter(failure -> !empty).ifPresent(failure -> lines.add(failure.message()));
        List<Problem> problems = contents.problems();
        if (!problems.isEmpty()) {
            lines.add(Bundle.FolderStatus_problems(
                    problems.size(), problems.get(0).message()));
            actions.add(new RunnableAction(Bundle.FolderStatus_showProblems(), () -> Failures.show(problems)));
        }
        actions.add(new RunnableAction(Bundle.FolderStatus_retry(), folder::refresh));
        banner.show(String.join("   ", lines), actions);
    }

    private void showEmptyState(FolderContents contents) {
        Optional<URI> location =
                browsing.navigation().trail().map(trail -> trail.end().location());
        String where = location.map(Locations::display).orElse("");
        if (contents.loading()) {
            emptyState.show("refresh", Bundle.FolderStatus_loading(), where, stop.getAction());
        } else if (contents.failure().isPresent()) {
            emptyState.showFailure(
                    Bundle.FolderStatus_failed(), contents.failure().get(), folder::refresh);
        } else if (folder.isFiltered() && !contents.entries().isEmpty()) {
            emptyState.show(
                    "search",
                    Bundle.FolderStatus_noMatch(),
                    folder.filter(),
                    new RunnableAction(Bundle.FolderStatus_clearFilter(), folder::clearFilters));
        } else {
            FolderLook.Look look = location.flatMap(FolderLook::find)
                    .orElse(new FolderLook.Look("image", Bundle.FolderStatus_empty(), Bundle.FolderStatus_emptyHint()));
            emptyState.show(look.icon(), look.emptyTitle(), look.emptyHint(), null);
        }
    }
}
