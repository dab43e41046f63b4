package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.swing.ActionMap;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.AdjustPanel;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.viewer.video.VideoBar;
import org.vitrine.viewer.video.VideoPlayer;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;

/** Shows the current image of the {@link ImageSequence}. While it is out of sight it holds no picture. */
@TopComponent.Description(
        preferredID = ViewerTopComponent.ID,
        iconBase = Icons.BASE + "image.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 200)
@TopComponent.OpenActionRegistration(displayName = "#ViewerTopComponent.action", preferredID = ViewerTopComponent.ID)
@ActionID(category = "Window", id = "org.vitrine.viewer.window")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 30),
    @ActionReference(path = "Shortcuts", name = "O-3")
})
@Messages({"ViewerTopComponent.name=Viewer", "ViewerTopComponent.action=&Viewer"})
public final class ViewerTopComponent extends AppTopComponent {
    static final String ID = "viewer";

    private final ImageSequence sequence = ImageSequence.getDefault();
    private final ViewState state = new ViewState();
    private final Pager pager = new Pager(sequence, state);
    private final AnimationPlayer player = new AnimationPlayer(state);
    private final CanvasStage stage = new CanvasStage(state, sequence::isLoading);
    private final FullScreen fullScreen = new FullScreen(this, stage, stage::canvas);
    private final VideoPlayer video = new VideoPlayer(state, stage.canvas());
    private final Slideshow slideshow = new Slideshow(sequence, state, pager, fullScreen, stage.canvas(), video);
    private final ToolPanel tools = new ToolPanel();
    private final ShownSelection selection = new ShownSelection(state);

    /** What is still to be built around the stage. */
    private final Deque<Runnable> parts = new ArrayDeque<>(List.of(this::addCommands, this::addBottom, this::addBar));

    public ViewerTopComponent() {
        setName(Bundle.ViewerTopComponent_name());
        putClientProperty(SidePanels.FOR_VIEWING, true);
        ActionMap actions = getActionMap();
        associateLookup(new ProxyLookup(selection.lookup(), Lookups.fixed(actions, this)));

        setLayout(new BorderLayout());
        add(stage, BorderLayout.CENTER);
        add(tools, BorderLayout.LINE_END);

        RunnableAction.bind(stage.canvas(), "ESCAPE", this::leave);
        RunnableAction.bind(stage.canvas(), "ENTER", this::leave);
        RunnableAction.bindWithin(this, "ESCAPE", this::componentActivated);

        sequence.addChangeListener(event -> stage.update());
        fullScreen.onExit(() -> {
            tools.setViewerShowing(isShowing());
            SidePanels.followMiddle();
        });
        state.onChange(() -> setSubject(state.image().map(Entry::displayName).orElse("")));
        ToggleAction keepZoom = ViewerActions.keepZoom();
        state.setKeepsZoom(keepZoom.isOn());
        keepZoom.onChange(() -> state.setKeepsZoom(keepZoom.isOn()));
    }

    boolean isBuilt() {
        return parts.isEmpty();
    }

    void buildPart() {
        Optional.ofNullable(parts.poll()).ifPresent(Runnable::run);
    }

    private void addCommands() {
        AdjustPanel adjustPanel = new AdjustPanel(state);
        tools.add(ViewerActions.adjustPanel(), adjustPanel);
        ActionMap actions = getActionMap();
        new ViewerCommands(state, selection, pager, player, video, slideshow, adjustPanel, stage.canvas())
                .addTo(actions);
        actions.put(SharedActions.FULL_SCREEN, new RunnableAction(fullScreen::toggle));
        actions.put(SlideshowAction.ID, new RunnableAction(slideshow::toggle));
    }

    private void addBottom() {
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(shownBy(ViewerActions.filmstrip(), new Filmstrip(sequence)), BorderLayout.CENTER);
        bottom.add(new ViewerStatus(state, stage.canvas()), BorderLayout.PAGE_END);
        add(bottom, BorderLayout.PAGE_END);
    }

    private void addBar() {
        ViewerBar bar = new ViewerBar(state, sequence, player, getActionMap());
        add(bar, BorderLayout.PAGE_START);
        stage.canvas().add(new VideoBar(video, stage.canvas(), getActionMap()), BorderLayout.PAGE_END);
        ViewerHost host = new DefaultViewerHost(state, stage.canvas(), tools, bar.extensions(), getActionMap());
        Lookup.getDefault()
                .lookupAll(ViewerExtension.class)
                .forEach(extension -> parts.add(() -> extension.attach(host)));
    }

    @Override
    protected void componentOpened() {
        while (!isBuilt()) {
            buildPart();
        }
    }

    @Override
    protected void componentShowing() {
        pager.start();
        tools.setViewerShowing(true);
        SidePanels.followMiddle();
    }

    @Override
    protected void componentHidden() {
        slideshow.stop();
        fullScreen.exit();
        pager.stop();
        tools.setViewerShowing(false);
        SidePanels.followMiddle();
    }

    @Override
    protected void componentActivated() {
        stage.canvas().requestFocusInWindow();
    }

    static ViewerTopComponent find() {
        return (ViewerTopComponent) WindowManager.getDefault().findTopComponent(ID);
    }

    static ViewerTopComponent bringToFront() {
        ViewerTopComponent viewer = find();
        viewer.open();
        viewer.requestActive();
        return viewer;
    }

    Slideshow slideshow() {
        return slideshow;
    }

    private void leave() {
        if (slideshow.isRunning()) {
            slideshow.stop();
        } else if (fullScreen.isOn()) {
            fullScreen.exit();
        } else {
            sequence.showWindow();
        }
    }

    private static JComponent shownBy(ToggleAction toggle, JComponent part) {
        part.setVisible(toggle.isOn());
        toggle.onChange(() -> part.setVisible(toggle.isOn()));
        return part;
    }

    /** Opens the one viewer for the other windows. */
    @ServiceProvider(service = ImageViewer.class)
    public static final class Service implements ImageViewer {
        @Override
        public void show(boolean fullScreen) {
            if (!fullScreen) {
                // The main window comes to the front, and would have nothing in it.
                find().fullScreen.exit();
                // Now, so that the picture is decoded for the size that it keeps.
                SidePanels.hide(SidePanels.Reason.VIEWING);
            }
            ViewerTopComponent viewer = bringToFront();
            if (fullScreen) {
                viewer.fullScreen.enter();
            }
        }
    }
}
