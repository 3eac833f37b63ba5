package org.nonstat.patterns;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.recognition.DestinationPredictor;
import org.nonstat.patterns.internal.recognition.StateTrack;

/**
 * Names the state of each window of a series, from the values up to its end alone. A window is in the state of its nearest
 * pattern in L1 if it is within that pattern's level. Otherwise it is in transition if a mixture of the patterns fits it
 * within the level, and unknown if none does. A recogniser never changes.
 *
 * <pre>{@code Optional<String> now = Recognizer.of(library).run(prices, context).last().state();}</pre>
 */
public final class Recognizer {
    /** What names the state that a transition leads to. */
    public enum Predictor {
        /** Whichever of the others does better on simulated transitions. */
        AUTO,
        /** The state whose midpoint with the current one is nearest, among those more than twice the level away. */
        MIDPOINT,
        /** A multinomial logit that is fitted on simulated transitions. */
        LEARNED
    }

    private static final int STEPS_IN_WINDOW = 10;

    private final Library library;
    private final int window;
    private final OptionalInt step;
    private final Predictor predictor;
    private final @Nullable Transform transform;

    private Recognizer(
            Library library, int window, OptionalInt step, Predictor predictor, @Nullable Transform transform) {
        this.library = library;
        this.window = window;
        this.step = step;
        this.predictor = predictor;
        this.transform = transform;
    }

    /** Returns a recogniser with the library's own window and transform. */
    public static Recognizer of(PatternLibrary library) {
        return new Recognizer(library.model(), library.window(), OptionalInt.empty(), Predictor.AUTO, null);
    }

    /**
     * Returns this recogniser for windows of another length. The levels are adjusted for their sampling noise.
     *
     * @throws NonstatException if the length is not positive
     */
    public Recognizer withWindow(int values) {
        return new Recognizer(library, Require.atLeast("the window", values, 1), step, predictor, transform);
    }

    /**
     * Returns this recogniser with a distance from one window to the next. The default is a tenth of the window.
     *
     * @throws NonstatException if it is not positive
     */
    public Recognizer withStep(int values) {
        return new Recognizer(
                library, window, OptionalInt.of(Require.atLeast("the step", values, 1)), predictor, transform);
    }

    public Recognizer withPredictor(Predictor newPredictor) {
        return new Recognizer(library, window, step, newPredictor, transform);
    }

    /** Returns this recogniser with a transform in place of the library's, as for a series that holds returns already. */
    public Recognizer withTransform(Transform newTransform) {
        return new Recognizer(library, window, step, predictor, newTransform);
    }

    /**
     * Recognises a series that is not yet transformed. Missing values are left out, and no window spans a gap.
     *
     * @throws NonstatException if it is shorter than a window, or only one of it and the library is of letters
     */
    public Recognition run(Series series, Context context) {
        Transform applied = transform == null ? Extensions.get(Transform.class, library.transform()) : transform;
        library.alphabet().check(series);
        Series present = series.withoutMissing();
        Series codes = library.alphabet().encode(applied.apply(present));
        int[] ends = StateTrack.ends(codes.timeline(), window, step(), library.size());
        Optional<DestinationPredictor> fitted = DestinationPredictor.of(library, window, context);
        Predictor used = predictor == Predictor.AUTO && fitted.isPresent()
                ? fitted.get().winner() == DestinationPredictor.Rule.LEARNED ? Predictor.LEARNED : Predictor.MIDPOINT
                : predictor;
        DestinationPredictor.Rule rule =
                used == Predictor.LEARNED ? DestinationPredictor.Rule.LEARNED : DestinationPredictor.Rule.MIDPOINT;
        StateTrack track = new StateTrack(library, codes.timeline(), ends, window, step());
        track.follow(
                codes.values(),
                (from, reading) -> fitted.isEmpty() ? -1 : fitted.get().destination(rule, from, reading),
                context);
        return new Recognition(
                library.names(),
                series.timeline().row(series.size() - 1) + 1,
                track,
                used,
                fitted.map(DestinationPredictor::accuracy));
    }

    private int step() {
        return step.orElse(Math.max(1, window / STEPS_IN_WINDOW));
    }

    @Override
    public String toString() {
        return "Recognizer of " + String.join(", ", library.names()) + ", in windows of " + Words.count(window, "value")
                + " every " + Words.count(step());
    }
}
