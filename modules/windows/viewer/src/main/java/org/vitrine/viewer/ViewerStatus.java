package org.vitrine.viewer;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.StringJoiner;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.FinerState;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.TextStyle;

/** The line under the picture: what it is, and the value under the pointer. */
final class ViewerStatus extends JPanel {
    private final ViewState state;
    private final ImageCanvas canvas;
    private final JLabel facts = new JLabel(" ");
    private final JLabel pointer = new JLabel();

    ViewerStatus(ViewState state, ImageCanvas canvas) {
        super(new BorderLayout(16, 0));
        this.state = state;
        this.canvas = canvas;
        setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 10));
        TextStyle.SMALL.on(facts);
        TextStyle.SMALL.on(pointer);
        add(facts, BorderLayout.CENTER);
        add(pointer, BorderLayout.LINE_END);
        state.onChange(this::update);
        canvas.onArrival(this::update);
    }

    @Messages({
        "# {0} - width",
        "# {1} - height",
        "# {2} - format",
        "ViewerStatus.facts={0,number,#} × {1,number,#}   {2}",
        "# {0} - bits",
        "ViewerStatus.depth={0}-bit"
    })
    private void update() {
        StringJoiner line = new StringJoiner("   ")
                .add(state.image().map(Entry::displayName).orElse(" "));
        state.whole().filter(whole -> state.description().isPresent()).ifPresent(whole -> {
            Description description = whole.description();
            line.add(Bundle.ViewerStatus_facts(
                    description.size().width(), description.size().height(), description.format()));
            if (whole.pixels().bitDepth() > 8) {
                line.add(Bundle.ViewerStatus_depth(whole.pixels().bitDepth()));
            }
            describeRaw(description).ifPresent(line::add);
        });
        facts.setText(PlainText.of(line.toString()));
        pointer.setText(canvas.describePointer());
    }

    @Messages({
        "ViewerStatus.preview=Camera's preview",
        "# {0} - why it is not developed",
        "ViewerStatus.previewOnly=Camera''s preview ({0})",
        "ViewerStatus.developing=Camera's preview, developing...",
        "# {0} - width",
        "# {1} - height",
        "ViewerStatus.developed=Developed by LibRaw, {0,number,#} × {1,number,#}"
    })
    private Optional<String> describeRaw(Description description) {
        FinerState finer = state.finer();
        Size developed = finer.size().orElse(description.size());
        boolean preview = description.basis() == Description.Basis.CAMERA_PREVIEW;
        boolean enlarged = state.viewport().filter(view -> view.scale() > 1).isPresent();
        if (description.basis() == Description.Basis.DEVELOPED_RAW || (preview && finer.onScreen())) {
            return Optional.of(Bundle.ViewerStatus_developed(developed.width(), developed.height()));
        } else if (preview
                && enlarged
                && finer.size().isPresent()
                && state.detailFailure().isEmpty()) {
            return Optional.of(Bundle.ViewerStatus_developing());
        }
        return Optional.of(finer.obstacle()
                        .filter(why -> enlarged)
                        .map(Bundle::ViewerStatus_previewOnly)
                        .orElse(Bundle.ViewerStatus_preview()))
                .filter(text -> preview);
    }
}
