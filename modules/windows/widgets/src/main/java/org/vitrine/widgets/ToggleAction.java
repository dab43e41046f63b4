package org.vitrine.widgets;

import java.awt.event.ActionEvent;
import java.util.prefs.Preferences;
import javax.swing.AbstractAction;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import org.openide.awt.Mnemonics;
import org.openide.util.actions.Presenter;

/** An on-or-off setting as an action, which menus show as a check box. */
public final class ToggleAction extends AbstractAction implements Presenter.Menu {
    /** The layer folder of the toggles that the Options window shows too. */
    public static final String OPTIONS = "Vitrine/Options";

    private final Preferences preferences;
    private final String key;
    private boolean on;

    public ToggleAction(String name, Preferences preferences, String key, boolean byDefault) {
        super(name);
        this.preferences = preferences;
        this.key = key;
        on = preferences.getBoolean(key, byDefault);
        putValue(SELECTED_KEY, on);
    }

    public boolean isOn() {
        return on;
    }

    public void set(boolean newOn) {
        boolean old = on;
        on = newOn;
        preferences.putBoolean(key, on);
        putValue(SELECTED_KEY, on);
        firePropertyChange(key, old, on);
    }

    public void onChange(Runnable listener) {
        addPropertyChangeListener(event -> {
            if (key.equals(event.getPropertyName())) {
                listener.run();
            }
        });
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        set(!on);
    }

    @Override
    public JMenuItem getMenuPresenter() {
        JCheckBoxMenuItem item = new JCheckBoxMenuItem(this);
        Mnemonics.setLocalizedText(item, (String) getValue(NAME));
        return item;
    }
}
