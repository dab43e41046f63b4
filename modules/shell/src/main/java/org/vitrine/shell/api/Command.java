package org.vitrine.shell.api;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import javax.swing.AbstractAction;

/** An action that runs a piece of code. */
public class Command extends AbstractAction {
    private final Runnable code;

    public Command(Runnable code) {
        this("", code);
    }

    public Command(String name, Runnable code) {
        super(name);
        this.code = code;
    }

    @Override
    public final void actionPerformed(ActionEvent event) {
        if (EventQueue.getCurrentEvent() instanceof MouseEvent) {
            // A modal dialog that opens within a click can be left waiting for the focus, and then gets no keys.
            EventQueue.invokeLater(code);
        } else {
            code.run();
        }
    }
}
