package org.nonstat.forecast.internal.analysis;

import org.nonstat.api.Axis;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;

/**
 * How the analysed values of a selection are named and spelt. Log-returns are read as percentages.
 *
 * @param noun "returns", "changes" or "values"
 * @param name what they are of
 */
public record Units(String noun, String name, Quantity value, Quantity spread, Axis axis) {

    public static Units of(Selection selection) {
        String name = selection.original().name();
        Series series = selection.series();
        if (selection.transform().inverse() == Transform.Inverse.EXP_SUM) {
            return new Units(
                    "returns", name, Quantity.RETURN, Quantity.SHARE, Axis.of(selection.title(), Axis.Scale.PERCENT));
        }
        Quantity number = Quantity.NUMBER.in(series.unit());
        boolean differences = selection.transform().inverse() == Transform.Inverse.SUM;
        return new Units(
                differences ? "changes" : "values",
                differences ? name : selection.title(),
                number,
                number,
                Axis.of(series.withName(selection.title())));
    }

    /** The values in a sentence: "returns of close". */
    public String plural() {
        return noun + " of " + name;
    }

    /** An axis on the scale of the values, under another name. */
    public Axis axis(String label) {
        return Axis.of(value.unit().isEmpty() ? label : label + ", " + value.unit(), axis.scale());
    }
}
