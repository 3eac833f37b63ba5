package org.nonstat.forecast.internal.models;

import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;

/** The stretch of a history that a model's own parameter marks. */
final class MarkedStretch {
    private MarkedStretch() {}

    static Optional<Stretch> of(Parameter<Marks> parameter, Series history, Arguments arguments) {
        return arguments
                .find(parameter)
                .map(marks -> marks.on(history.timeline()))
                .map(found -> {
                    if (found.size() != 1) {
                        throw NonstatException.badUsage(
                                        "the model needs one place before the end of the history",
                                        "Give an earlier one")
                                .about(parameter.name());
                    }
                    return found.get(0);
                });
    }
}
