package org.vitrine.files.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.Supervisor;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;

/** Shows one operation's progress, and puts its conflicts and errors to the user. */
@Messages({
    "DialogSupervisor.conflictTitle=The Name Is Taken",
    "# {0} - name",
    "DialogSupervisor.conflict={0} is already there. If you replace it, it goes to the trash.",
    "# {0} - name",
    "DialogSupervisor.conflictOnServer={0} is already there. A server has no trash, so nothing on it is replaced.",
    "DialogSupervisor.incoming=New",
    "DialogSupervisor.existing=Already there",
    "DialogSupervisor.forAll=Do the same for the rest",
    "DialogSupervisor.skip=Skip",
    "DialogSupervisor.keepBoth=Keep Both",
    "DialogSupervisor.replace=Replace",
    "DialogSupervisor.errorTitle=That Did Not Work",
    "DialogSupervisor.retry=Retry",
    "DialogSupervisor.skipAll=Skip All"
})
final class DialogSupervisor implements Supervisor {
    private static final int STEPS = 1000;
    private static final int PICTURE = 220;

    private final ProgressHandle progress;
    private int shown;
    private boolean askedAboutAnError;
    private Optional<OnConflict> forAll = Optional.empty();

    DialogSupervisor(ProgressHandle progress) {
        this.progress = progress;
        progress.switchToDeterminate(STEPS);
    }

    @Override
    public void progress(String name, double fraction) {
        // A retry goes over the same ground again, and the platform objects to a bar that goes back.
        shown = Math.max(shown, Math.min(STEPS, (int) (fraction * STEPS)));
        progress.progress(PlainText.of(name), shown);
    }

    @Override
    public OnConflict conflict(Entry incoming, Entry existing) {
        Optional<OnConflict> answer =
                forAll.or(() -> Questions.onEventThread(() -> askAboutConflict(incoming, existing)));
        if (answer.isEmpty()) {
            Thread.currentThread().interrupt();
        }
        return answer.orElse(OnConflict.SKIP);
    }

    @Override
    public OnError error(Problem problem) {
        askedAboutAnError = true;
        Map<Object, OnError> answers = new LinkedHashMap<>();
        answers.put(Bundle.DialogSupervisor_retry(), OnError.RETRY);
        answers.put(Bundle.DialogSupervisor_skip(), OnError.SKIP);
        answers.put(Bundle.DialogSupervisor_skipAll(), OnError.SKIP_ALL);
        answers.put(NotifyDescriptor.CANCEL_OPTION, OnError.CANCEL);
        Object chosen = Questions.onEventThread(() -> Questions.choose(
                Bundle.DialogSupervisor_errorTitle(),
                Questions.text(problem.message()),
                List.copyOf(answers.keySet()),
                Bundle.DialogSupervisor_retry()));
        return answers.getOrDefault(chosen, OnError.CANCEL);
    }

    boolean wasAskedAboutAnError() {
        return askedAboutAnError;
    }

    private Optional<OnConflict> askAboutConflict(Entry incoming, Entry existing) {
        JPanel pictures = new JPanel(new GridLayout(1, 2, 16, 0));
        pictures.add(side(Bundle.DialogSupervisor_incoming(), incoming));
        pictures.add(side(Bundle.DialogSupervisor_existing(), existing));
        JCheckBox all = new JCheckBox(Bundle.DialogSupervisor_forAll());
        JPanel content = new JPanel(new BorderLayout(0, 12));
        content.add(
                Questions.text(
                        existing.isRemote()
                                ? Bundle.DialogSupervisor_conflictOnServer(existing.name())
                                : Bundle.DialogSupervisor_conflict(existing.name())),
                BorderLayout.PAGE_START);
        content.add(pictures, BorderLayout.CENTER);
        content.add(all, BorderLayout.PAGE_END);

        Map<Object, OnConflict> answers = new LinkedHashMap<>();
        answers.put(Bundle.DialogSupervisor_keepBoth(), OnConflict.KEEP_BOTH);
        answers.put(Bundle.DialogSupervisor_skip(), OnConflict.SKIP);
        if (!existing.isRemote()) {
            answers.put(Bundle.DialogSupervisor_replace(), OnConflict.REPLACE);
        }
        List<Object> buttons = Stream.concat(answers.keySet().stream(), Stream.of(NotifyDescriptor.CANCEL_OPTION))
                .toList();
        Optional<OnConflict> answer = Optional.ofNullable(answers.get(
                Questions.choose(Bundle.DialogSupervisor_conflictTitle(), content, buttons, buttons.get(0))));
        forAll = answer.filter(chosen -> all.isSelected());
        return answer;
    }

    private static JComponent side(String heading, Entry entry) {
        JPanel picture = new JPanel() {
            private final Thumbnails thumbnails = new Thumbnails(this, PICTURE);

            @Override
            protected void paintComponent(Graphics g) {
                super.paintComponent(g);
                thumbnails.want(List.of(entry), 0, 0);
                thumbnails.paint((Graphics2D) g, entry, (getWidth() - PICTURE) / 2, (getHeight() - PICTURE) / 2);
            }
        };
        picture.setBackground(ThemeColours.surround());
        picture.setPreferredSize(new Dimension(PICTURE + 12, PICTURE + 12));
        picture.getAccessibleContext().setAccessibleName(heading + ": " + entry.name());
        JLabel title = new JLabel(heading, SwingConstants.CENTER);
        title.setFont(title.getFont().deriveFont(Font.BOLD));
        JPanel side = new JPanel(new BorderLayout(0, 4));
        side.add(title, BorderLayout.PAGE_START);
        side.add(picture, BorderLayout.CENTER);
        side.add(
                new JLabel(
                        "<html><center>" + Attributes.SIZE.text(entry) + "<br>" + Attributes.MODIFIED.text(entry),
                        SwingConstants.CENTER),
                BorderLayout.PAGE_END);
        return side;
    }
}
