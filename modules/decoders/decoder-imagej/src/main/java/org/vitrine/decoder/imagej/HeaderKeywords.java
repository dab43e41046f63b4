package org.vitrine.decoder.imagej;

import java.util.Map;

/** The textual values of a header, by name. */
record HeaderKeywords(Map<String, String> values) {

    String text(String name) {
        return values.getOrDefault(name, "");
    }

    double number(String name, double fallback) {
        return parse(text(name), fallback);
    }

    /** Also takes a Fortran exponent and a decimal comma. */
    static double parse(String text, double fallback) {
        try {
            double number = Double.parseDouble(text.replace('D', 'E').replace(',', '.'));
            return Double.isFinite(number) ? number : fallback;
        } catch (NumberFormatException absent) {
            return fallback;
        }
    }
}
