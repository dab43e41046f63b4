package org.vitrine.catalog.xmp;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.vitrine.marks.api.Marks;

/**
 * What one layer says. A field that is stated as empty hides the layers below, and one that is not stated does not.
 *
 * @param marks not set outside the stated fields
 */
public record StatedMarks(Marks marks, Set<MarkField> fields) {
    public static final StatedMarks NOTHING = new StatedMarks(Marks.NONE, Set.of());

    public StatedMarks {
        fields = Set.copyOf(fields);
    }

    /** States the fields that are set, for a format which cannot say that one was cleared. */
    public static StatedMarks whereSet(Marks marks) {
        if (marks.equals(Marks.NONE)) {
            return NOTHING;
        }
        Set<MarkField> set = EnumSet.allOf(MarkField.class);
        set.removeIf(field -> !field.differs(marks, Marks.NONE));
        return new StatedMarks(marks, set);
    }

    /** @param layers the lowest first */
    public static Marks stack(Collection<StatedMarks> layers, Marks below) {
        Marks result = below;
        for (StatedMarks layer : layers) {
            result = layer.over(result);
        }
        return result;
    }

    public Marks over(Marks below) {
        Marks result = below;
        for (MarkField field : fields) {
            result = field.copy(marks, result);
        }
        return result;
    }

    public boolean states(MarkField field) {
        return fields.contains(field);
    }

    public boolean agreesOn(MarkField field, StatedMarks other) {
        return states(field) == other.states(field) && !field.differs(marks, other.marks);
    }

    /** With one field as the other has it, stated or not. */
    public StatedMarks taking(MarkField field, StatedMarks other) {
        Set<MarkField> stated = EnumSet.of(field);
        stated.addAll(fields);
        if (!other.states(field)) {
            stated.remove(field);
        }
        return new StatedMarks(field.copy(other.marks, marks), stated);
    }

    <T> StatedMarks with(MarkField field, Optional<T> value, BiFunction<Marks, T, Marks> setter) {
        return value.map(present -> taking(field, new StatedMarks(setter.apply(Marks.NONE, present), Set.of(field))))
                .orElse(this);
    }
}
