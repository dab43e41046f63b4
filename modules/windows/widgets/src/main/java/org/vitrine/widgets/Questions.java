package org.vitrine.widgets;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Questions whose safe answer is the one that Enter and Escape give. */
public final class Questions {
    private static final int TEXT_WIDTH = 380;

    private Questions() {}

    public static boolean confirm(String title, String question, String yes) {
        return yes.equals(choose(
                title, text(question), List.of(yes, NotifyDescriptor.CANCEL_OPTION), NotifyDescriptor.CANCEL_OPTION));
    }

    public static boolean confirmFromBackground(String title, String question, String yes) {
        return onEventThread(() -> confirm(title, question, yes));
    }

    /** What needs no answer. */
    public static void tell(String title, String words) {
        choose(title, text(words), List.of(NotifyDescriptor.OK_OPTION), NotifyDescriptor.OK_OPTION);
    }

    public static Object choose(String title, JComponent content, List<Object> answers, Object byDefault) {
        JPanel withMargin = new JPanel(new BorderLayout());
        withMargin.setBorder(BorderFactory.createEmptyBorder(16, 16, 4, 16));
        withMargin.add(content);
        return DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        withMargin,
                        title,
                        NotifyDescriptor.DEFAULT_OPTION,
                        NotifyDescriptor.PLAIN_MESSAGE,
                        answers.toArray(),
                        byDefault));
    }

    public static JLabel text(String words) {
        return new JLabel("<html><div style='width:" + TEXT_WIDTH + "px'>" + PlainText.escaped(words));
    }

    public static <T> T onEventThread(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
    }
}
