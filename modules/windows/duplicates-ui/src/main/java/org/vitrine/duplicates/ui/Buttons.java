package org.vitrine.duplicates.ui;

import javax.swing.JButton;
import org.openide.awt.Mnemonics;
import org.vitrine.widgets.RunnableAction;

final class Buttons {
    private Buttons() {}

    /** @param label with an ampersand before its mnemonic */
    static JButton of(String label, String toolTip, Runnable code) {
        JButton button = new JButton();
        Mnemonics.setLocalizedText(button, label);
        button.setToolTipText(toolTip);
        button.addActionListener(new RunnableAction(code));
        return button;
    }
}
