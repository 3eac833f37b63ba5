package org.nonstat.forecast.internal.analysis;

import org.nonstat.api.Axis;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.transforms.internal.analysis.Subject;

/** How the analysed values of a selection are named and spelt. Log-returns are read as percentages. */
public record Units(Subject subject, Quantity value, Quantity spread, Axis axis) {

    public static Units of(Selection selection) {
        Subject subject = Subject.of(selection);
        if (selection.transform().inverse() == Transform.Inverse.EXP_SUM) {
            return new Units(subject, Quantity.RETURN, Quantity.SHARE, Axis.of(selection.title(), Axis.Scale.PERCENT));
        }
        Series series = selection.series();
        Quantity number = Quantity.NUMBER.in(series.unit());
        return new Units(subject, number, number, Axis.of(series.withName(selection.title())));
    }

    public String noun() {
        return subject.noun();
    }

    public String plural() {
        return subject.plural();
    }

    /** An axis on the scale of the values, under another name. */
    public Axis axis(String label) {
        return Axis.of(value.unit().isEmpty() ? label : label + ", " + value.unit(), axis.scale());
    }
}
