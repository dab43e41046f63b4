package org.vitrine.shell.api;

import java.awt.event.ActionEvent;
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
        code.run();
    }
}
