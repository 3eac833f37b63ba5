package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Parameter;
import org.nonstat.transforms.Marks;

/** The option by which any command takes {@link Marks}. */
public final class MarksOption {
    private MarksOption() {}

    /** The help is completed with the forms of marks. */
    public static Parameter<Marks> of(String name, String help) {
        return Parameter.of(
                name,
                "MARKS",
                help
                        + " A list of [NAME=]FROM[:TO]; 'annotations' or 'annotations:TEXT' for the file's own; or a file of times.",
                Marks::parse);
    }
}
