package org.vitrine.library.ui;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.files.ui.api.Importing;
import org.vitrine.library.api.FolderPattern;
import org.vitrine.library.api.ImportPlan;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.Questions;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;
import org.vitrine.widgets.ThemeColours;

/** Asks where to import from and to, finds what is new, and hands that to the file operations. */
@Messages({
    "CardImport.title=Import from a Card",
    "CardImport.from=&From:",
    "CardImport.to=&Into:",
    "CardImport.browse=Choose...",
    "CardImport.pattern=In folders &named:",
    "# {0} - a folder",
    "CardImport.example=A picture taken today goes into {0}",
    "CardImport.tags=Add these &tags, with commas between them:",
    "CardImport.looking=Looking for new pictures",
    "# {0} - a count",
    "CardImport.nothing={0,choice,0#There are no pictures there.|1#The one picture there is imported already.|1<All {0} pictures there are imported already.}",
    "# {0} - a count",
    "# {1} - a folder",
    "# {2} - known",
    "CardImport.question=Copy {0,choice,1#1 new picture|1<{0} new pictures} into {1}?{2,choice,0#|1# One that you have already is left out.|1< {2} that you have already are left out.}",
    "CardImport.yes=Import"
})
final class CardImport {
    private static final Preferences PREFERENCES = NbPreferences.forModule(CardImport.class);
    private static final String DESTINATION = "importInto";
    private static final String PATTERN = "importPattern";

    private final Form form = new Form(Bundle.CardImport_title());
    private final JTextField from;
    private final JTextField to;
    private final JTextField pattern;
    private final JLabel example = new JLabel();
    private final JTextField tags;

    private CardImport(String card, String pictures) {
        from = addFolderField(Bundle.CardImport_from(), card);
        to = addFolderField(Bundle.CardImport_to(), PREFERENCES.get(DESTINATION, pictures));
        pattern =
                form.add(Bundle.CardImport_pattern(), new JTextField(PREFERENCES.get(PATTERN, "{yyyy}/{yyyy-MM-dd}")));
        form.add(example).setForeground(ThemeColours.quietText());
        tags = form.add(Bundle.CardImport_tags(), new JTextField());
        Stream.of(from, to, pattern).forEach(field -> TextFields.onEdit(field, text -> check()));
        check();
    }

    static void start() {
        BackgroundJob.start(Bundle.CardImport_title(), Bundle.CardImport_title(), progress -> {
            String card = UsualFolders.card().map(Path::toString).orElse("");
            String pictures = UsualFolders.pictures().map(Path::toString).orElse("");
            EventQueue.invokeLater(() -> new CardImport(card, pictures).ask());
        });
    }

    private JTextField addFolderField(String label, String text) {
        JTextField field = new JTextField(text, 40);
        JButton browse = new JButton(new RunnableAction(
                Bundle.CardImport_browse(),
                () -> Choosers.folder(Bundle.CardImport_title())
                        .ifPresent(folder -> field.setText(folder.toString()))));
        field.putClientProperty("JTextField.trailingComponent", browse);
        return form.add(label, field);
    }

    private Optional<FolderPattern> check() {
        try {
            FolderPattern parsed = new FolderPattern(pattern.getText());
            example.setText(
                    Bundle.CardImport_example(parsed.folderFor(LocalDateTime.now(ZoneId.systemDefault())) + "/"));
            form.setValid(!from.getText().isBlank() && !to.getText().isBlank());
            return Optional.of(parsed);
        } catch (IOException e) {
            example.setText(PlainText.of(Problem.of("", e).cause()));
            form.setValid(false);
            return Optional.empty();
        }
    }

    private void ask() {
        if (form.ask()) {
            FolderPattern folders = check().orElseThrow();
            String card = from.getText().strip();
            String destination = to.getText().strip();
            List<String> added = Stream.of(tags.getText().split(","))
                    .map(String::strip)
                    .filter(tag -> !tag.isEmpty())
                    .toList();
            PREFERENCES.put(DESTINATION, destination);
            PREFERENCES.put(PATTERN, pattern.getText());
            BackgroundJob.start(Bundle.CardImport_looking(), card, progress -> {
                Optional<Entry> target = localFolderAt(destination);
                if (target.isPresent()) {
                    planAndImport(
                            Sources.resolve(Locations.parse(card, LocalFiles.home())),
                            target.get(),
                            folders,
                            added,
                            progress);
                }
            });
        }
    }

    @Messages("CardImport.noFolder=not a folder on this computer")
    private static Optional<Entry> localFolderAt(String text) {
        try {
            URI location = Locations.parse(text, LocalFiles.home());
            if (!"file".equals(location.getScheme())
                    || location.getRawFragment() != null
                    || !Files.isDirectory(Path.of(location))) {
                throw new IOException(Bundle.CardImport_noFolder());
            }
            return Optional.of(Sources.resolve(location));
        } catch (IOException | IllegalArgumentException e) {
            Failures.show(List.of(Problem.of(text, e)));
            return Optional.empty();
        }
    }

    private static void planAndImport(
            Entry card, Entry target, FolderPattern folders, List<String> tags, ProgressHandle progress)
            throws IOException {
        List<Problem> problems = new ArrayList<>();
        ImportPlan plan =
                ImportPlan.of(Library.getDefault(), card, Path.of(target.location()), folders, new UpdateObserver() {
                    @Override
                    public void progress(int done, int total) {
                        if (done == 0) {
                            progress.switchToDeterminate(total);
                        }
                        progress.progress(done);
                    }

                    @Override
                    public void problem(Problem problem) {
                        problems.add(problem);
                    }
                });
        if (!problems.isEmpty()) {
            Failures.show(problems);
        }
        EventQueue.invokeLater(() -> {
            if (plan.folders().isEmpty()) {
                Questions.tell(Bundle.CardImport_title(), Bundle.CardImport_nothing(plan.known()));
            } else if (Questions.confirm(
                    Bundle.CardImport_title(),
                    Bundle.CardImport_question(
                            plan.folders().size(), LocalFiles.shortened(target.location()), plan.known()),
                    Bundle.CardImport_yes())) {
                Importing.getDefault().importInto(target, plan.folders(), tags);
            }
        });
    }
}
