package org.vitrine.library.ui;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JToolBar;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.ui.model.Indexer;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.library.ui.model.PictureSelection;
import org.vitrine.widgets.Banner;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.StatePanel;
import org.vitrine.widgets.TextStyle;
import org.vitrine.widgets.ToolBars;

/** Says how the search and the index stand: above the pictures, below them, and in their place when there are none. */
@Messages({
    "# {0} - a count",
    "LibraryStatus.count={0,choice,0#No pictures|1#1 picture|1<{0} pictures}",
    "# {0} - a count",
    "LibraryStatus.selected={0} selected",
    "LibraryStatus.paused=Indexing is paused",
    "LibraryStatus.pause=Pause",
    "LibraryStatus.resume=Resume",
    "# {0} - a count",
    "LibraryStatus.problems={0,choice,1#1 problem|1<{0} problems}",
    "# {0} - a folder",
    "LibraryStatus.offline={0} is offline",
    "# {0} - a count",
    "# {1} - a folder",
    "LibraryStatus.download={0,choice,1#1 file|1<{0} files} in {1} can be indexed only by downloading them whole.",
    "LibraryStatus.allowDownload=Download",
    "LibraryStatus.failed=The library cannot be searched",
    "LibraryStatus.loading=Loading...",
    "LibraryStatus.empty=Find any picture by when, where and what",
    "LibraryStatus.emptyHint=Add the folders, archives and galleries that hold your pictures. Nothing is copied or changed.",
    "LibraryStatus.noPictures=No pictures yet",
    "LibraryStatus.noPicturesHint=They appear here as the library's folders are read.",
    "LibraryStatus.noMatch=Nothing matches",
    "LibraryStatus.noMatchHint=The search covers the library's folders and all marked images.",
    "LibraryStatus.clear=Clear the Search",
    "LibraryStatus.add=Add a Folder..."
})
final class LibraryStatus {
    private final Indexer indexer = Indexer.get();
    private final LiveSearch search;
    private final PictureSelection selection;
    private final StatePanel emptyState = new StatePanel();
    private final Banner banner = new Banner();
    private final JToolBar bar = ToolBars.create();
    private final JLabel counts = new JLabel();
    private final JLabel activity = new JLabel();
    private final JButton pause = new JButton(
            new RunnableAction(() -> Indexer.get().setPaused(!Indexer.get().isPaused())));
    private final JButton problems =
            new JButton(new RunnableAction(() -> Failures.show(Indexer.get().problems())));
    private final Action add = new RunnableAction(Bundle.LibraryStatus_add(), LibraryActions::chooseFolderToAdd);
    private final Action clear;
    private String bannerText = "";

    LibraryStatus(LiveSearch search, PictureSelection selection) {
        this.search = search;
        this.selection = selection;
        clear = new RunnableAction(Bundle.LibraryStatus_clear(), () -> search.setQuery(""));
        for (JLabel label : List.of(counts, activity)) {
            TextStyle.SMALL.on(label);
            label.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 8));
        }
        activity.setMinimumSize(new Dimension());
        problems.setIcon(Icons.get("warning"));
        Stream.of(counts, Box.createHorizontalGlue(), activity, pause, problems).forEach(bar::add);
        search.onChange(this::show);
        selection.onChange(this::showCounts);
        indexer.onChange(this::show);
        show();
    }

    StatePanel emptyState() {
        return emptyState;
    }

    JComponent banner() {
        return banner;
    }

    JComponent bar() {
        return bar;
    }

    private void show() {
        List<FolderState> folders = indexer.folders().orElse(List.of());
        String offline = folders.stream()
                .filter(state -> state.status() == FolderState.Status.OFFLINE)
                .map(state -> Bundle.LibraryStatus_offline(
                        LocalFiles.shortened(state.folder().location())))
                .collect(Collectors.joining(", "));
        activity.setText(PlainText.of(
                indexer.isPaused()
                        ? Bundle.LibraryStatus_paused()
                        : indexer.activity().isEmpty() ? offline : indexer.activity()));
        pause.setText(indexer.isPaused() ? Bundle.LibraryStatus_resume() : Bundle.LibraryStatus_pause());
        pause.setVisible(indexer.isPaused() || !indexer.activity().isEmpty());
        int problemCount = indexer.problems().size();
        problems.setText(Bundle.LibraryStatus_problems(problemCount));
        problems.setVisible(problemCount > 0);
        showCounts();
        showBanner(folders);
        showEmptyState(folders);
    }

    private void showCounts() {
        int selected = selection.count();
        counts.setText(Bundle.LibraryStatus_count(search.count())
                + (selected > 1 ? "   " + Bundle.LibraryStatus_selected(selected) : ""));
    }

    private void showBanner(List<FolderState> folders) {
        Optional<FolderState> waiting = folders.stream()
                .filter(state -> state.awaitingDownload() > 0 && !state.folder().mayDownload())
                .findFirst();
        String text = waiting.map(state -> Bundle.LibraryStatus_download(
                        state.awaitingDownload(),
                        LocalFiles.shortened(state.folder().location())))
                .orElse("");
        if (!text.equals(bannerText)) {
            bannerText = text;
            banner.show(
                    text,
                    waiting.stream()
                            .<Action>map(state -> new RunnableAction(
                                    Bundle.LibraryStatus_allowDownload(),
                                    () -> indexer.setOptions(state.folder().withMayDownload(true))))
                            .toList());
        }
    }

    private void showEmptyState(List<FolderState> folders) {
        LiveSearch.Outcome outcome = search.outcome().orElse(null);
        if (search.failure().isPresent()) {
            emptyState.showFailure(
                    Bundle.LibraryStatus_failed(), search.failure().get(), search::refresh);
        } else if (outcome == null || indexer.folders().isEmpty()) {
            emptyState.show("refresh", Bundle.LibraryStatus_loading(), "", null);
        } else if (!outcome.query().isBlank()) {
            String hint = outcome.matches().hints().stream().findFirst().orElse(Bundle.LibraryStatus_noMatchHint());
            emptyState.show("search", Bundle.LibraryStatus_noMatch(), hint, folders.isEmpty() ? add : clear);
        } else if (folders.isEmpty()) {
            emptyState.show("library", Bundle.LibraryStatus_empty(), Bundle.LibraryStatus_emptyHint(), add);
        } else {
            emptyState.show("library", Bundle.LibraryStatus_noPictures(), Bundle.LibraryStatus_noPicturesHint(), add);
        }
    }
}
