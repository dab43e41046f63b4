package org.vitrine.source.spi;

/** One line of a {@link Connector}'s form. Immutable. */
public final class FormField {
    private final String label;
    private final String hint;
    private final boolean secret;

    private FormField(String label, String hint, boolean secret) {
        this.label = label;
        this.hint = hint;
        this.secret = secret;
    }

    /**
     * @param label an {@code &} in it marks the mnemonic
     * @param hint an example to show while the field is empty, or empty
     */
    public static FormField text(String label, String hint) {
        return new FormField(label, hint, false);
    }

    /** A field that hides what is typed. */
    public static FormField secret(String label) {
        return new FormField(label, "", true);
    }

    public String label() {
        return label;
    }

    public String hint() {
        return hint;
    }

    public boolean isSecret() {
        return secret;
    }
}
