package org.vitrine.platform.patches;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.event.KeyEvent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class TypingGuardTest {
    private final TypingGuard guard = new TypingGuard();
    private long now = 1000;

    @Test
    void aShortcutIsNotTypedIntoTheFieldThatItLeadsToButTheNextLetterIs() {
        JTextField field = new JTextField();

        assertThat(isSwallowed(new JPanel(), field)).isTrue();
        assertThat(isSwallowed(field, field)).isFalse();
    }

    @Test
    void theLetterThatChoseAMenuItemIsTypedNowhereButTheNextLetterIs() {
        JTextField field = new JTextField();

        guard.menuClosedByKey();

        assertThat(guard.isLeftOverFromAShortcut(
                        new KeyEvent(field, KeyEvent.KEY_TYPED, now++, 0, KeyEvent.VK_UNDEFINED, 'n')))
                .isTrue();
        assertThat(isSwallowed(field, field)).isFalse();
    }

    @Test
    void aMenuThatClosedWithoutALetterTakesNoneLater() {
        JTextField field = new JTextField();

        guard.menuClosedByKey();

        assertThat(isSwallowed(field, field)).isFalse();
    }

    private boolean isSwallowed(Component pressedIn, Component typedIn) {
        guard.isLeftOverFromAShortcut(new KeyEvent(pressedIn, KeyEvent.KEY_PRESSED, now++, 0, KeyEvent.VK_N, 'n'));
        return guard.isLeftOverFromAShortcut(
                new KeyEvent(typedIn, KeyEvent.KEY_TYPED, now++, 0, KeyEvent.VK_UNDEFINED, 'n'));
    }
}
