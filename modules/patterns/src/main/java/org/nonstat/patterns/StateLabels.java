package org.nonstat.patterns;

import org.nonstat.api.Dataset;
import org.nonstat.api.Labels;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.learning.Labelling;
import org.nonstat.transforms.Marks;

/**
 * The known states of one series, for {@link Learner#byLabels}.
 *
 * <pre>{@code learner.byLabels(StateLabels.named("rest"), StateLabels.named("seizure")).run(List.of(rest, seizure), context)}</pre>
 */
public final class StateLabels {
    private final Labelling labelling;
    private final String description;

    private StateLabels(Labelling labelling, String description) {
        this.labelling = labelling;
        this.description = description;
    }

    /**
     * Says that the whole series is in one state.
     *
     * @throws NonstatException if the name is blank
     */
    public static StateLabels named(String state) {
        if (Words.printable(state).isBlank()) {
            throw NonstatException.badUsage("a state has no name", "Give it one");
        }
        return new StateLabels((labeller, codes) -> labeller.whole(codes, state), "all " + Words.quoted(state));
    }

    /** Takes the state of each row from a column. Rows that are empty, "unknown" or "in transition" have none. */
    public static StateLabels of(Labels column) {
        return new StateLabels(
                (labeller, codes) -> labeller.byColumn(codes, column), "the column " + Words.quoted(column.name()));
    }

    /**
     * Takes states from the names of marked stretches; one without a name is in the state {@code marked}.
     * Stretches of one name that adjoin are one stay, and a shorter one interrupts a longer. If all marks are moments, each
     * lasts until the next. What is marked {@code BAD_…}, or is unscored in a hypnogram, is in no state.
     *
     * @param dataset what the series is from, whose annotations the marks may name
     */
    public static StateLabels of(Marks marks, Dataset dataset) {
        return new StateLabels(
                (labeller, codes) -> labeller.byStretches(marks.on(dataset, codes.timeline()), codes.size()),
                "marked stretches");
    }

    Labelling labelling() {
        return labelling;
    }

    @Override
    public String toString() {
        return "State labels: " + description;
    }
}
