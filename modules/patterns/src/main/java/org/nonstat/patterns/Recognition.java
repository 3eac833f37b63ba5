package org.nonstat.patterns;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.nonstat.api.Labels;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.recognition.DestinationPredictor;
import org.nonstat.patterns.internal.recognition.StateTrack;
import org.nonstat.patterns.internal.recognition.WindowClassifier;

/** The state of every window of a series, as a {@link Recognizer} found it. States are numbered as in the library. */
public final class Recognition {
    /** How a window stands to the library. */
    public enum Status {
        /** It is within the level of its nearest pattern. */
        RECOGNIZED,
        /** It is not, but a mixture of the patterns fits it. */
        IN_TRANSITION,
        /** No mixture fits it. */
        UNKNOWN
    }

    private final List<String> names;
    private final int rows;
    private final StateTrack track;
    private final Recognizer.Predictor predictor;
    private final Optional<DestinationPredictor.Accuracy> accuracy;

    Recognition(
            List<String> names,
            int rows,
            StateTrack track,
            Recognizer.Predictor predictor,
            Optional<DestinationPredictor.Accuracy> accuracy) {
        this.names = names;
        this.rows = rows;
        this.track = track;
        this.predictor = predictor;
        this.accuracy = accuracy;
    }

    /** Returns the windows, oldest first; there is at least one. Each is made when it is asked for. */
    public List<Window> windows() {
        return new AbstractList<>() {
            @Override
            public Window get(int index) {
                return new Window(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return track.size();
            }
        };
    }

    /** Returns the latest window. */
    public Window last() {
        return new Window(track.size() - 1);
    }

    /** Returns the number of values in a window. */
    public int window() {
        return track.window();
    }

    /** Returns the number of values from one window to the next. */
    public int step() {
        return track.step();
    }

    /** Returns the row and the time of the last value of each window, which is when its state was known. */
    public Timeline timeline() {
        return track.lastValues();
    }

    /** Returns for each row of the series the {@link Window#label} of the latest window that had ended by then. */
    public Labels labels() {
        return Labels.of("state", rows, row -> {
            int latest = track.latestAt(row);
            return latest < 0 ? "" : new Window(latest).label();
        });
    }

    /**
     * Returns the share of the windows that were recognised as a state.
     *
     * @throws NonstatException if there is no such state
     */
    public double share(int state) {
        return track.share(checked(state));
    }

    /** Returns the share of the windows that have a status. */
    public double share(Status status) {
        return switch (status) {
            case RECOGNIZED -> track.recognisedShare();
            case IN_TRANSITION -> track.share(WindowClassifier.Reading.TRANSITION);
            case UNKNOWN -> track.share(WindowClassifier.Reading.UNKNOWN);
        };
    }

    /**
     * Returns the share of the windows whose nearest pattern is a state's, however far it is.
     *
     * @throws NonstatException if there is no such state
     */
    public double nearestShare(int state) {
        return track.nearestShare(checked(state));
    }

    /**
     * Returns a state's mean {@link Window#weight}.
     *
     * @throws NonstatException if there is no such state
     */
    public double meanWeight(int state) {
        return track.meanWeight(checked(state));
    }

    /** Returns what named the destinations. It stays {@code AUTO} only for letters or one state, which have none. */
    public Recognizer.Predictor predictor() {
        return predictor;
    }

    /** Returns how often a predictor is right on fresh transitions simulated from the library; NaN if there are none. */
    public double predictorAccuracy(Recognizer.Predictor which) {
        return accuracy.map(scores -> switch (which) {
                    case MIDPOINT -> scores.midpoint();
                    case LEARNED -> scores.learned();
                    case AUTO -> scores.best();
                })
                .orElse(Double.NaN);
    }

    /** Returns the baseline of {@link #predictorAccuracy}: that of always naming the likeliest successor. */
    public double predictorBaseline() {
        return accuracy.map(DestinationPredictor.Accuracy::chance).orElse(Double.NaN);
    }

    private int checked(int state) {
        return Require.within("the state", state, 0, names.size() - 1);
    }

    @Override
    public String toString() {
        return Words.count(track.size(), "window") + ", " + Words.percent(share(Status.RECOGNIZED))
                + " of them recognised; the last is " + last().label();
    }

    /** One window. */
    public final class Window {
        private final int index;

        private Window(int index) {
            this.index = index;
        }

        /** Returns the row of its first value, in the series as it was read. */
        public int start() {
            return track.firstRow(index);
        }

        /** Returns the row after its last value. */
        public int end() {
            return track.lastRow(index) + 1;
        }

        public Status status() {
            return switch (track.state(index)) {
                case WindowClassifier.Reading.TRANSITION -> Status.IN_TRANSITION;
                case WindowClassifier.Reading.UNKNOWN -> Status.UNKNOWN;
                default -> Status.RECOGNIZED;
            };
        }

        /** Returns the name of its state, if it was recognised. The state's number is then {@link #nearest}. */
        public Optional<String> state() {
            return named(track.state(index));
        }

        /** Returns the name of its state, or else "in transition" or "unknown", which no state is named. */
        public String label() {
            return state().orElse(status() == Status.IN_TRANSITION ? Library.TRANSITION : Library.UNKNOWN);
        }

        /** Returns the number of the state whose pattern is nearest. */
        public int nearest() {
            return track.nearest(index);
        }

        /** Returns the L1 distance to the nearest pattern, from 0 to 2. */
        public double distance() {
            return track.distance(index);
        }

        /** Returns the probability of the nearest state by the multinomial likelihood, were the window in one of them. */
        public double posterior() {
            return track.posterior(index);
        }

        /**
         * Returns a state's weight in the mixture that fits it best by least squares. The weights sum to 1.
         *
         * @throws NonstatException if there is no such state
         */
        public double weight(int state) {
            return track.weight(checked(state), index);
        }

        /** Returns the name of the state that the series is predicted to pass to, if it has left the one that it was in. */
        public Optional<String> destination() {
            return named(track.destination(index));
        }

        /** Returns the gain of the destination's weight per value over the last quarter of a window; NaN without one. */
        public double speed() {
            return track.speed(index);
        }

        private Optional<String> named(int state) {
            return state < 0 ? Optional.empty() : Optional.of(names.get(state));
        }

        @Override
        public String toString() {
            return "rows " + Words.count(start()) + " to " + Words.count(end()) + ": " + label();
        }
    }
}
