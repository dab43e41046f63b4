package org.vitrine.companions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How Google Takeout names the JSON file of a photo, up to the ".json". It adds ".supplemental-metadata" (older exports
 * do not), cuts the whole to 46 characters, and puts the number of a repeated name last: "a(1).jpg" has "a.jpg(1).json".
 */
final class TakeoutNames {
    private static final String SUPPLEMENT = ".supplemental-metadata";
    private static final int LONGEST_STEM = 46;
    private static final Pattern NUMBERED = Pattern.compile("(.+)(\\(\\d+\\))(\\.[^.]+)");

    private TakeoutNames() {}

    /** @param everyCut whether the supplement may end anywhere, as it does once another program has renamed the two */
    static List<SidecarStem> stemsFor(String owner, boolean everyCut) {
        List<SidecarStem> stems = new ArrayList<>();
        Matcher numbered = NUMBERED.matcher(owner);
        boolean hasNumber = numbered.matches();
        // A cut through the number would give the name of the first photo's file.
        addStems(stems, owner, "", !hasNumber || numbered.end(2) <= LONGEST_STEM, everyCut);
        if (hasNumber) {
            addStems(stems, numbered.group(1) + numbered.group(3), numbered.group(2), true, everyCut);
        }
        return stems.stream().distinct().toList();
    }

    /** What all names that may share a JSON file have in common. */
    static String sharedStart(String owner) {
        if (!owner.contains(")")) {
            return cut(owner);
        }
        Matcher numbered = NUMBERED.matcher(owner);
        return cut(numbered.matches() ? numbered.group(1) + numbered.group(3) : owner);
    }

    private static void addStems(
            List<SidecarStem> stems, String name, String number, boolean mayCut, boolean everyCut) {
        for (int length = SUPPLEMENT.length(); length >= 0; length--) {
            boolean whole = length == SUPPLEMENT.length() || length == 0;
            if (whole || everyCut || name.length() + length == LONGEST_STEM) {
                String stem = name + SUPPLEMENT.substring(0, length) + number;
                stems.add(new SidecarStem(stem, false, length == 0 ? "" : SUPPLEMENT));
            }
        }
        if (mayCut) {
            stems.add(new SidecarStem(cut(name) + number, false, ""));
        }
    }

    private static String cut(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_STEM));
    }
}
