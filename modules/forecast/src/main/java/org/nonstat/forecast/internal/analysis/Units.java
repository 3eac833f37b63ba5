package org.nonstat.forecast.internal.analysis;

import org.nonstat.api.Axis;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;

/**
 * How the analysed values of a selection are named and spelt. Log-returns are read as percentages.
 *
 * @param plural the values in a sentence, such as "returns of close"
 */
public record Units(String plural, Quantity value, Quantity spread, Axis axis) {

    public static Units of(Selection selection) {
        String name = selection.original().name();
        Series series = selection.series();
        if (selection.transform().inverse() == Transform.Inverse.EXP_SUM) {
            return new Units(
                    "returns of " + name,
                    Quantity.RETURN,
                    Quantity.SHARE,
                    Axis.of(selection.title(), Axis.Scale.PERCENT));
        }
        Quantity number = Quantity.NUMBER.in(series.unit());
        return new Units(
                selection.transform().inverse() == Transform.Inverse.SUM
                        ? "changes of " + name
                        : "values of " + selection.title(),
                number,
                number,
                Axis.of(series.withName(selection.title())));
    }

    /** An axis on the scale of the values, under another name. */
    public Axis axis(String label) {
        return Axis.of(value.unit().isEmpty() ? label : label + ", " + value.unit(), axis.scale());
    }
}
