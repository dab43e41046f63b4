package org.vitrine.duplicates.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.openide.awt.Actions;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.duplicates.api.Group;
import org.vitrine.duplicates.api.KeeperGuard;
import org.vitrine.files.ui.api.Trashing;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.ThemeColours;

/** Counts what was found and chosen, and chooses and trashes copies. */
@Messages({
    "# {0} - a count",
    "ReviewBar.groups={0,choice,1#1 group|1<{0} groups}",
    "# {0} - the groups",
    "# {1} - a count",
    "ReviewBar.chosen={0}, {1,choice,0#nothing|1#1 copy|1<{1} copies} chosen",
    "ReviewBar.allButFirst=&Choose All but the First",
    "ReviewBar.allButFirstTip=Keep only the first copy of each group. Space chooses one copy",
    "ReviewBar.none=Choose &None",
    "ReviewBar.noneTip=Keep every copy",
    "ReviewBar.trash=Tra&sh Chosen",
    "ReviewBar.trashTip=Move the chosen copies to the trash (Delete)",
    "ReviewBar.nothingChosen=No copy is chosen. Space chooses one.",
    "ReviewBar.webTitle=Only Web Copies Would Be Left",
    "# {0} - a count",
    "ReviewBar.web={0,choice,1#1 picture|1<{0} pictures} would be left only on a server. If that serves these very files, no copy is left. Trash them anyway?"
})
final class ReviewBar extends JPanel {
    private final DuplicateReview review;
    private final JLabel counts = new JLabel();
    private final JButton none;
    private final JButton trash = Buttons.of(Bundle.ReviewBar_trash(), Bundle.ReviewBar_trashTip(), this::trashChosen);

    /** @param afterwards runs after each button, to hand the keyboard back */
    ReviewBar(DuplicateReview review, Runnable afterwards) {
        super(new BorderLayout());
        this.review = review;
        none = Buttons.of(Bundle.ReviewBar_none(), Bundle.ReviewBar_noneTip(), review::chooseNone);
        counts.setForeground(ThemeColours.quietText());
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 5));
        JButton allButFirst = Buttons.of(
                Bundle.ReviewBar_allButFirst(), Bundle.ReviewBar_allButFirstTip(), review::chooseAllButFirst);
        for (JButton button : List.of(allButFirst, none, trash)) {
            button.addActionListener(event -> afterwards.run());
            buttons.add(button);
        }
        setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 4));
        add(counts, BorderLayout.CENTER);
        add(buttons, BorderLayout.LINE_END);
        review.onChange(this::follow);
        follow();
    }

    void trashChosen() {
        List<Entry> chosen = review.chosen();
        List<Group> groups = review.groups();
        long onlyOnTheWeb = review.leftOnlyOnTheWeb();
        if (chosen.isEmpty()) {
            StatusDisplayer.getDefault().setStatusText(Bundle.ReviewBar_nothingChosen());
        } else if (onlyOnTheWeb == 0 || trustsServer(onlyOnTheWeb)) {
            Trashing.getDefault().trash(chosen, new KeeperGuard(groups, Set.copyOf(chosen)));
        }
    }

    private static boolean trustsServer(long pictures) {
        return Questions.confirm(
                Bundle.ReviewBar_webTitle(),
                Bundle.ReviewBar_web(pictures),
                Actions.cutAmpersand(Bundle.ReviewBar_trash()));
    }

    private void follow() {
        int groups = review.groups().size();
        int chosen = review.chosen().size();
        setVisible(groups > 0);
        counts.setText(Bundle.ReviewBar_chosen(Bundle.ReviewBar_groups(groups), chosen));
        none.setEnabled(chosen > 0);
        trash.setEnabled(chosen > 0);
    }
}
