package org.vitrine.files.ui;

import java.io.File;
import java.net.URI;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.Exporter;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Choosers;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;

/** Asks how and where to export, and does it. */
@Messages({
    "ExportForm.title=Export",
    "ExportForm.as=Export &as:",
    "ExportForm.folder=A folder",
    "ExportForm.zip=A zip",
    "ExportForm.gallery=A gallery for a web server",
    "ExportForm.to=&To:",
    "ExportForm.browse=Choose...",
    "ExportForm.resize=&Reduce the longer side to, in pixels:",
    "ExportForm.strip=Remove &metadata, the GPS position too",
    "ExportForm.tiles=Give huge images as Deep &Zoom tiles",
    "ExportForm.name=Vitrine export",
    "# {0} - count",
    "# {1} - path",
    "ExportForm.done=Exported {0,choice,0#no images|1#1 image|1<{0} images} to {1}"
})
final class ExportForm {
    private static final String ZIP = ".zip";
    private static final List<ExportOptions.Form> KINDS =
            List.of(ExportOptions.Form.FOLDER, ExportOptions.Form.ZIP, ExportOptions.Form.GALLERY);

    private ExportForm() {}

    static void ask(List<Entry> items) {
        Preferences last = FileSettings.NODE.node("export");
        Form form = new Form(Bundle.ExportForm_title());
        JComboBox<String> kind = form.add(Bundle.ExportForm_as(), new JComboBox<>(new String[] {
            Bundle.ExportForm_folder(), Bundle.ExportForm_zip(), Bundle.ExportForm_gallery()
        }));
        JTextField target = new JTextField(
                new File(last.get("parent", System.getProperty("user.home")), Bundle.ExportForm_name()).getPath(), 36);
        target.putClientProperty(
                "JTextField.trailingComponent",
                new JButton(new RunnableAction(
                        Bundle.ExportForm_browse(),
                        () -> Choosers.folder(Bundle.ExportForm_title())
                                .ifPresent(folder -> target.setText(
                                        new File(folder.toFile(), new File(target.getText()).getName()).getPath())))));
        form.add(Bundle.ExportForm_to(), target);
        JCheckBox resize = form.add(Bundle.ExportForm_resize(), new JCheckBox());
        SpinnerNumberModel side =
                new SpinnerNumberModel(Math.max(1, last.getInt("side", 2048)), 1, Integer.MAX_VALUE, 256);
        JSpinner size = form.add(new JSpinner(side));
        Form.name(size, Bundle.ExportForm_resize());
        size.setEnabled(false);
        resize.addItemListener(event -> size.setEnabled(resize.isSelected()));
        JCheckBox strip = form.add(Bundle.ExportForm_strip(), new JCheckBox("", last.getBoolean("strip", false)));
        Supplier<ExportOptions.Form> chosen = () -> KINDS.get(kind.getSelectedIndex());
        kind.addActionListener(event -> target.setText(target.getText().replaceFirst("(?i)\\.zip$", "")
                + (chosen.get() == ExportOptions.Form.ZIP ? ZIP : "")));
        JCheckBox tiles = form.add(Bundle.ExportForm_tiles(), new JCheckBox("", true));
        tiles.setEnabled(false);
        kind.addActionListener(event -> tiles.setEnabled(chosen.get() == ExportOptions.Form.GALLERY));
        TextFields.onEdit(target, typed -> form.setValid(!typed.isBlank()));
        if (!form.ask()) {
            return;
        }
        last.putInt("side", side.getNumber().intValue());
        last.putBoolean("strip", strip.isSelected());
        ExportOptions options = new ExportOptions(
                chosen.get(),
                resize.isSelected() ? OptionalInt.of(side.getNumber().intValue()) : OptionalInt.empty(),
                strip.isSelected(),
                tiles.isSelected() && tiles.isEnabled());
        String typed = target.getText().strip();
        BackgroundJob.start(Bundle.ExportForm_title(), typed, progress -> {
            URI out = Locations.parse(typed, LocalFiles.home());
            if ("file".equals(out.getScheme())) {
                Locations.parent(out).ifPresent(parent -> last.put("parent", Locations.display(parent)));
            }
            Exporter.Report report = Exporter.getDefault().export(items, out, options, (image, done, total) -> {
                if (done == 0) {
                    progress.switchToIndeterminate();
                    progress.switchToDeterminate(total);
                }
                progress.progress(PlainText.of(image.displayName()), done);
            });
            StatusDisplayer.getDefault()
                    .setStatusText(report.notices().stream()
                            .reduce(
                                    Bundle.ExportForm_done(report.written(), Locations.display(out)),
                                    (text, notice) -> text + ". " + notice));
            if (!report.failed().isEmpty()) {
                Failures.show(report.failed());
            }
        });
    }
}
