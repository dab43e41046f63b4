package org.vitrine.catalog.ui;

import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.TagRename;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.TextFields;

/** Asks which tag gets which name, and says when that merges two. */
@Messages({
    "TagRenameForm.title=Rename or Merge a Tag",
    "TagRenameForm.tag=&Tag:",
    "TagRenameForm.name=&New name, with | between levels:",
    "TagRenameForm.renames=The tag and its children are renamed on every image.",
    "TagRenameForm.merges=That tag is in use, so the two are merged."
})
final class TagRenameForm {
    private final Form form = new Form(Bundle.TagRenameForm_title());
    private final List<String> tags;
    private final JComboBox<String> tag;
    private final JTextField name = new JTextField(36);
    private final JLabel outcome = new JLabel();

    /** @param tags at least one */
    TagRenameForm(List<String> tags, String proposed) {
        this.tags = tags;
        tag = new JComboBox<>(tags.toArray(String[]::new));
        ((JComponent) tag.getRenderer()).putClientProperty("html.disable", true);
        tag.setPrototypeDisplayValue("");
        form.add(Bundle.TagRenameForm_tag(), tag);
        form.add(Bundle.TagRenameForm_name(), name);
        form.add(outcome);
        inUse(proposed).ifPresent(known -> {
            tag.setSelectedItem(known);
            EventQueue.invokeLater(name::requestFocusInWindow);
        });
        tag.addActionListener(event -> proposeName());
        TextFields.onEdit(name, typed -> check());
        proposeName();
    }

    Optional<TagRename> ask() {
        return form.ask() ? Optional.of(new TagRename(chosen(), mergesInto().orElse(typed()))) : Optional.empty();
    }

    private void proposeName() {
        name.setText(chosen());
        name.selectAll();
    }

    private void check() {
        outcome.setText(mergesInto().isPresent() ? Bundle.TagRenameForm_merges() : Bundle.TagRenameForm_renames());
        form.setValid(!typed().replace(TagPaths.SEPARATOR, "").isBlank() && !typed().equals(chosen()));
    }

    /** The other tag that has the typed name, in its own spelling. */
    private Optional<String> mergesInto() {
        return inUse(typed()).filter(other -> !other.equals(chosen()));
    }

    private Optional<String> inUse(String wanted) {
        return tags.stream().filter(other -> TagPaths.areSame(other, wanted)).findFirst();
    }

    private String chosen() {
        return tags.get(tag.getSelectedIndex());
    }

    private String typed() {
        return TagPaths.tidy(name.getText());
    }
}
