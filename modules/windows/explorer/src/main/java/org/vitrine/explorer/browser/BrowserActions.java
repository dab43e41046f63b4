package org.vitrine.explorer.browser;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.widgets.RunnableAction;

/** The actions that work on the browser whichever window is active. */
@Messages({
    "BrowserActions.back=&Back",
    "BrowserActions.forward=&Forward",
    "BrowserActions.up=&Up",
    "BrowserActions.close=&Close Location",
    "BrowserActions.filter=&Filter by Name",
    "BrowserActions.selectAll=Select &All"
})
public final class BrowserActions {

    private BrowserActions() {}

    @ActionID(category = "Go", id = "org.vitrine.explorer.back")
    @ActionRegistration(displayName = "#BrowserActions.back", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 10),
        @ActionReference(path = "Shortcuts", name = "O-LEFT")
    })
    public static Action back() {
        return navigating(Bundle.BrowserActions_back(), Navigation::canGoBack, Navigation::goBack);
    }

    @ActionID(category = "Go", id = "org.vitrine.explorer.forward")
    @ActionRegistration(displayName = "#BrowserActions.forward", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 20),
        @ActionReference(path = "Shortcuts", name = "O-RIGHT")
    })
    public static Action forward() {
        return navigating(Bundle.BrowserActions_forward(), Navigation::canGoForward, Navigation::goForward);
    }

    @ActionID(category = "Go", id = "org.vitrine.explorer.up")
    @ActionRegistration(displayName = "#BrowserActions.up", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 30),
        @ActionReference(path = "Shortcuts", name = "O-UP")
    })
    public static Action up() {
        return navigating(Bundle.BrowserActions_up(), Navigation::canGoUp, Navigation::goUp);
    }

    @ActionID(category = "File", id = "org.vitrine.explorer.closeLocation")
    @ActionRegistration(displayName = "#BrowserActions.close", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 195),
        @ActionReference(path = "Shortcuts", name = "DS-W")
    })
    public static Action closeLocation() {
        return navigating(
                Bundle.BrowserActions_close(),
                navigation -> navigation
                        .trail()
                        .filter(trail -> navigation.canClose(trail.root()))
                        .isPresent(),
                navigation -> navigation.trail().ifPresent(trail -> navigation.close(trail.root())));
    }

    @ActionID(category = "Edit", id = "org.vitrine.explorer.selectAll")
    @ActionRegistration(displayName = "#BrowserActions.selectAll", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 3000),
        @ActionReference(path = "Shortcuts", name = "D-A")
    })
    public static Action selectAll() {
        return navigating(
                Bundle.BrowserActions_selectAll(),
                navigation -> navigation.trail().isPresent(),
                navigation -> BrowserTopComponent.find().selectAll());
    }

    @ActionID(category = "Edit", id = "org.vitrine.explorer.filter")
    @ActionRegistration(displayName = "#BrowserActions.filter", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 3100),
        @ActionReference(path = "Shortcuts", name = "D-F")
    })
    public static Action filter() {
        return navigating(
                Bundle.BrowserActions_filter(),
                navigation -> navigation.trail().isPresent(),
                navigation -> BrowserTopComponent.find().focusFilter());
    }

    private static Action navigating(String name, Predicate<Navigation> possible, Consumer<Navigation> step) {
        Navigation navigation = BrowserModel.get().navigation();
        Action action = new RunnableAction(name, () -> {
            BrowserTopComponent.find().activate();
            step.accept(navigation);
        });
        navigation.onChange(() -> action.setEnabled(possible.test(navigation)));
        action.setEnabled(possible.test(navigation));
        return action;
    }
}
