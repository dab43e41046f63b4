package org.vitrine.widgets;

import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.openide.awt.Mnemonics;
import org.openide.util.actions.Presenter;

/** A submenu whose items are made each time that it opens. */
public final class DynamicMenu extends AbstractAction implements Presenter.Menu, Presenter.Popup {
    private final Consumer<JPopupMenu> fill;

    public DynamicMenu(String name, Consumer<JPopupMenu> fill) {
        super(name);
        this.fill = fill;
    }

    /** Opens the items alone, under a button or at the top of a window. */
    private void showUnder(JComponent anchor) {
        JPopupMenu popup = new JPopupMenu();
        fill.accept(popup);
        popup.show(anchor, 0, anchor instanceof AbstractButton ? anchor.getHeight() : 0);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (event.getSource() instanceof JComponent source && source.isShowing()) {
            showUnder(source);
        }
    }

    @Override
    public JMenuItem getMenuPresenter() {
        JMenu menu = new JMenu();
        Mnemonics.setLocalizedText(menu, (String) getValue(NAME));
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                menu.removeAll();
                fill.accept(menu.getPopupMenu());
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }

    @Override
    public JMenuItem getPopupPresenter() {
        return getMenuPresenter();
    }
}
