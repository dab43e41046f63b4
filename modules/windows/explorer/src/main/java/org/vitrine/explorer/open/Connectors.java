package org.vitrine.explorer.open;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;

/** The ways in that sources add, as they are installed at the time. For the event thread. */
public final class Connectors {
    private static final Lookup.Result<Connector> ALL = Lookup.getDefault().lookupResult(Connector.class);

    private Connectors() {}

    public static void onChange(Runnable listener) {
        ALL.addLookupListener(event -> EventQueue.invokeLater(listener));
    }

    @Messages({"# {0} - what to connect to", "Connectors.action={0}..."})
    public static List<Action> actions() {
        List<Action> actions = new ArrayList<>();
        for (Connector connector : ALL.allInstances()) {
            try {
                String name = connector.displayName();
                List<FormField> fields = connector.fields();
                actions.add(new RunnableAction(
                        PlainText.of(Bundle.Connectors_action(name)),
                        () -> new ConnectForm(connector, name, fields).show("")));
            } catch (RuntimeException | LinkageError e) {
                String name = connector.getClass().getName();
                actions.add(new RunnableAction(name, () -> Failures.show(List.of(Problem.of(name, e)))));
            }
        }
        return actions;
    }
}
