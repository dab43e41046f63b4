package org.vitrine.shell.keys;

import java.awt.BorderLayout;
import java.awt.Frame;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;
import org.vitrine.widgets.TwoLineRow;

/** Finds any action by a few letters of its name or of what it does, and runs it. */
@Messages({
    "CommandPalette.action=Find a &Command...",
    "CommandPalette.title=Find a Command",
    "CommandPalette.prompt=Type what you want to do",
    "CommandPalette.list=Commands"
})
public final class CommandPalette {
    private static final int ROWS = 8;
    private static final int WIDTH = 580;
    private static final int POLL_MILLIS = 15;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

    private final List<Command> commands = Command.all();
    private final JList<Command> list = new JList<>();
    private final JDialog dialog =
            new JDialog(WindowManager.getDefault().getMainWindow(), Bundle.CommandPalette_title(), true);
    private @Nullable Command chosen;

    @ActionID(category = "Help", id = "org.vitrine.shell.commands")
    @ActionRegistration(displayName = "#CommandPalette.action")
    @ActionReferences({
        @ActionReference(path = "Menu/Help", position = 50),
        @ActionReference(path = "Shortcuts", name = "DS-P")
    })
    public static ActionListener open() {
        return new RunnableAction(() -> new CommandPalette().ask().ifPresent(CommandPalette::run));
    }

    private CommandPalette() {
        JTextField field = new JTextField();
        TextFields.dressForSearch(field, Bundle.CommandPalette_prompt());
        TextFields.onEdit(field, this::narrow);
        RunnableAction.bind(field, "DOWN", () -> step(1));
        RunnableAction.bind(field, "UP", () -> step(-1));
        RunnableAction.bind(field, "PAGE_DOWN", () -> step(ROWS));
        RunnableAction.bind(field, "PAGE_UP", () -> step(-ROWS));
        list.setCellRenderer(new TwoLineRow<>(command -> new TwoLineRow.Texts(
                command.name(), command.hint(), command.key(), command.action().isEnabled())));
        list.setVisibleRowCount(ROWS);
        list.getAccessibleContext().setAccessibleName(Bundle.CommandPalette_list());
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                choose();
            }
        });
        narrow("");
        list.setFixedCellWidth(WIDTH);
        JScrollPane pane = new JScrollPane(
                list, ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
        content.add(field, BorderLayout.PAGE_START);
        content.add(pane, BorderLayout.CENTER);
        RunnableAction.bindWithin(content, "ENTER", this::choose);
        RunnableAction.bindWithin(content, "ESCAPE", dialog::dispose);
        dialog.setContentPane(content);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    }

    private Optional<Command> ask() {
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
        return Optional.ofNullable(chosen);
    }

    /** It waits for the window to have the keyboard again, since an action may look at what has it, or open a menu there. */
    private static void run(Command command) {
        Runnable act = () -> command.action()
                .actionPerformed(new ActionEvent(
                        Objects.requireNonNullElse(TopComponent.getRegistry().getActivated(), command),
                        ActionEvent.ACTION_PERFORMED,
                        ""));
        Frame window = WindowManager.getDefault().getMainWindow();
        Timer waiting = new Timer(POLL_MILLIS, null);
        long start = System.nanoTime();
        waiting.addActionListener(tick -> {
            if (window.isFocused() || System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
                waiting.stop();
                act.run();
            }
        });
        waiting.start();
    }

    private void narrow(String typed) {
        list.setListData(Command.matching(commands, typed).toArray(Command[]::new));
        step(0);
    }

    private void step(int rows) {
        list.setSelectedIndex(Math.max(0, Math.min(list.getModel().getSize() - 1, list.getSelectedIndex() + rows)));
        list.ensureIndexIsVisible(list.getSelectedIndex());
    }

    private void choose() {
        Command command = list.getSelectedValue();
        if (command != null && command.action().isEnabled()) {
            chosen = command;
            dialog.dispose();
        }
    }
}
