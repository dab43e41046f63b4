package org.vitrine.explorer.browser;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.CurrentFolder;
import org.vitrine.explorer.model.ViewSettings;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.SourceOption;
import org.vitrine.widgets.DynamicMenu;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.ToggleAction;

/** The View menu's choices for how a folder is listed. */
@Messages({
    "ViewMenus.details=Details",
    "ViewMenus.captions=Grid with Names",
    "ViewMenus.bursts=Stack Bursts",
    "ViewMenus.subfolders=Include Subfolders",
    "ViewMenus.hidden=Show Hidden Files",
    "ViewMenus.otherFiles=Show Files That Are Not Images",
    "ViewMenus.pairs=Show RAW and JPEG as One",
    "ViewMenus.sortBy=&Sort By",
    "ViewMenus.asListed=The Gallery's Own Order",
    "ViewMenus.descending=Descending",
    "ViewMenus.columns=&Columns",
    "ViewMenus.options=Source O&ptions",
    "ViewMenus.noOptions=None for this folder"
})
public final class ViewMenus {
    private ViewMenus() {}

    @ActionID(category = "View", id = "org.vitrine.explorer.details")
    @ActionRegistration(displayName = "#ViewMenus.details", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 10),
        @ActionReference(path = "Shortcuts", name = "D-D")
    })
    public static ToggleAction details() {
        return BrowserModel.get().settings().details();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.captions")
    @ActionRegistration(displayName = "#ViewMenus.captions", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 5),
        @ActionReference(path = "Shortcuts", name = "D-G")
    })
    public static ToggleAction captions() {
        return BrowserModel.get().settings().captions();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.bursts")
    @ActionRegistration(displayName = "#ViewMenus.bursts", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 77),
        @ActionReference(path = "Shortcuts", name = "DS-B")
    })
    public static ToggleAction bursts() {
        return BrowserModel.get().settings().bursts();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.columns")
    @ActionRegistration(displayName = "#ViewMenus.columns", lazy = false)
    @ActionReference(path = "Menu/View", position = 20)
    public static DynamicMenu columns() {
        return new DynamicMenu(Bundle.ViewMenus_columns(), ViewMenus::fillColumns);
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.sortBy")
    @ActionRegistration(displayName = "#ViewMenus.sortBy", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 30),
        @ActionReference(path = SelectionMenu.FOR_ANYTHING, position = 9100, separatorBefore = 9000)
    })
    public static DynamicMenu sortBy() {
        return new DynamicMenu(Bundle.ViewMenus_sortBy(), ViewMenus::fillOrders);
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.subfolders")
    @ActionRegistration(displayName = "#ViewMenus.subfolders", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 50, separatorBefore = 40),
        @ActionReference(path = "Shortcuts", name = "D-U")
    })
    public static ToggleAction subfolders() {
        return BrowserModel.get().settings().subfolders();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.hidden")
    @ActionRegistration(displayName = "#ViewMenus.hidden", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 60),
        @ActionReference(path = "Shortcuts", name = "D-H")
    })
    public static ToggleAction hidden() {
        return BrowserModel.get().settings().hidden();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.otherFiles")
    @ActionRegistration(displayName = "#ViewMenus.otherFiles", lazy = false)
    @ActionReference(path = "Menu/View", position = 70)
    public static ToggleAction otherFiles() {
        return BrowserModel.get().settings().otherFiles();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.pairs")
    @ActionRegistration(displayName = "#ViewMenus.pairs", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 72),
        @ActionReference(path = ToggleAction.OPTIONS, position = 200),
        @ActionReference(path = "Shortcuts", name = "DS-J")
    })
    public static ToggleAction pairs() {
        return BrowserModel.get().settings().pairs();
    }

    @ActionID(category = "View", id = "org.vitrine.explorer.sourceOptions")
    @ActionRegistration(displayName = "#ViewMenus.options", lazy = false)
    @ActionReference(path = "Menu/View", position = 80)
    public static DynamicMenu sourceOptions() {
        return new DynamicMenu(Bundle.ViewMenus_options(), ViewMenus::fillOptions);
    }

    static void fillColumns(JPopupMenu menu) {
        ViewSettings settings = BrowserModel.get().settings();
        for (Attribute<?> attribute : Attributes.all()) {
            boolean shown = settings.columns().contains(attribute);
            add(menu, new JCheckBoxMenuItem(attribute.displayName(), shown), () -> {
                        settings.showColumn(attribute, !shown);
                        settings.details().set(true);
                    })
                    .setEnabled(!attribute.equals(Attributes.NAME));
        }
    }

    private static void fillOrders(JPopupMenu menu) {
        CurrentFolder folder = BrowserModel.get().folder();
        Order current = folder.order();
        Map<String, Order> orders = new LinkedHashMap<>();
        if (folder.rows().contents().folder().filter(Entry::isOrdered).isPresent()) {
            orders.put(Bundle.ViewMenus_asListed(), Order.AS_LISTED);
        }
        Attributes.all().forEach(attribute -> orders.put(attribute.displayName(), Order.by(attribute)));
        orders.forEach((name, order) -> add(
                menu,
                new JRadioButtonMenuItem(name, order.attribute().equals(current.attribute())),
                () -> folder.setOrder(order.descending(current.isDescending()))));
        menu.addSeparator();
        add(
                menu,
                new JCheckBoxMenuItem(Bundle.ViewMenus_descending(), current.isDescending()),
                () -> folder.setOrder(current.descending(!current.isDescending())));
    }

    private static void fillOptions(JPopupMenu menu) {
        Map<SourceOption, String> options =
                BrowserModel.get().folder().rows().contents().options();
        if (options.isEmpty()) {
            menu.add(Bundle.ViewMenus_noOptions()).setEnabled(false);
        }
        options.forEach((option, selected) -> {
            JMenu choices = new JMenu(option.displayName());
            option.choices()
                    .forEach(choice -> add(
                            choices.getPopupMenu(),
                            new JRadioButtonMenuItem(choice, choice.equals(selected)),
                            () -> RequestProcessor.getDefault().execute(() -> select(option, choice))));
            menu.add(choices);
        });
    }

    private static void select(SourceOption option, String choice) {
        try {
            option.select(choice);
            EventQueue.invokeLater(BrowserModel.get().folder()::refresh);
        } catch (IOException e) {
            Failures.show(List.of(Problem.of(option.displayName(), e)));
        }
    }

    private static JMenuItem add(JPopupMenu menu, JMenuItem item, Runnable code) {
        item.addActionListener(event -> code.run());
        return menu.add(item);
    }
}
