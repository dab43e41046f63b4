package org.vitrine.widgets;

import java.awt.EventQueue;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;

/** Tells the user what went wrong, where there is no place in a window to say it. For any thread. */
public final class Failures {
    private static final int MAX_SHOWN = 1000;

    private Failures() {}

    @Messages({"# {0} - count", "Failures.title={0,choice,1#A Problem|1<{0} Problems}"})
    public static void show(List<Problem> problems) {
        String lines = problems.stream().limit(MAX_SHOWN).map(Problem::message).collect(Collectors.joining("\n"));
        EventQueue.invokeLater(() -> {
            JTextArea text = new JTextArea(lines, Math.min(14, 2 + 2 * problems.size()), 56);
            text.setEditable(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            text.setFocusable(problems.size() > 1);
            JScrollPane pane = new JScrollPane(text);
            pane.setBorder(BorderFactory.createEmptyBorder());
            NotifyDescriptor message = new NotifyDescriptor.Message(pane, NotifyDescriptor.WARNING_MESSAGE);
            message.setTitle(Bundle.Failures_title(problems.size()));
            DialogDisplayer.getDefault().notify(message);
        });
    }
}
