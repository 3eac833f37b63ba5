package org.nonstat.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value of a result, with what it stands for, and with its baseline where it has one. */
public final class Figure {
    private final Variable variable;
    private final @Nullable Object value;
    private final String text;
    private final String note;

    private Figure(Variable variable, @Nullable Object value, String text, String note) {
        this.variable = variable;
        this.value = value;
        this.text = text;
        this.note = note;
    }

    /** Returns a figure whose value is a number, a text, a flag or null. */
    public static Figure of(Variable variable, @Nullable Object value) {
        Quantity quantity = variable.quantity();
        // The title of a p-value says what it is.
        String text = quantity.kind() == Quantity.Kind.P_VALUE ? quantity.bare(value) : quantity.spell(value);
        return new Figure(variable, value, text, "");
    }

    /** Returns a figure that is a range. Its value is the list of both ends. */
    public static Figure range(Variable variable, double low, double high) {
        return new Figure(variable, List.of(low, high), variable.quantity().spell(low, high), "");
    }

    /** Returns this figure beside a baseline of the same quantity: "buy and hold: +3.1%". */
    public Figure beside(String baseline, @Nullable Object baselineValue) {
        return withNote(baseline + ": " + of(variable, baselineValue).text);
    }

    /** Returns this figure with a few words to stand next to it. */
    public Figure withNote(String words) {
        return new Figure(variable, value, text, words);
    }

    /** Returns this figure as people are to read it, where its quantity alone cannot spell it. */
    public Figure spelt(String words) {
        return new Figure(variable, value, Words.printable(words), note);
    }

    public Variable variable() {
        return variable;
    }

    public @Nullable Object value() {
        return value;
    }

    /** Returns the value as people read it. */
    public String text() {
        return text;
    }

    /** Returns the baseline or another note, or an empty string. */
    public String note() {
        return note;
    }

    @Override
    public String toString() {
        return variable.title() + ": " + text + (note.isEmpty() ? "" : " (" + note + ")");
    }
}
