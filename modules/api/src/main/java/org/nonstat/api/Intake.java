package org.nonstat.api;

import org.jspecify.annotations.Nullable;

/** What an analysis takes from the user's files. */
public final class Intake {
    /** One series: the main one, or the one in {@code --column}. */
    public static final Intake ONE_SERIES = new Intake(Scope.ONE, false, false, null);

    /** The main series, or all those in {@code --column}. */
    public static final Intake CHOSEN_SERIES = new Intake(Scope.CHOSEN, false, false, null);

    /** Every series, or those in {@code --column}. */
    public static final Intake ALL_SERIES = new Intake(Scope.ALL, false, false, null);

    /** Every series but those that only count the rows, or those in {@code --column}. */
    public static final Intake ALL_CHANNELS = new Intake(Scope.CHANNELS, false, false, null);

    enum Scope {
        ONE,
        CHOSEN,
        CHANNELS,
        ALL
    }

    private final Scope scope;
    private final boolean increments;
    private final boolean severalFiles;
    private final @Nullable Parameter<Boolean> allSignals;

    private Intake(Scope scope, boolean increments, boolean severalFiles, @Nullable Parameter<Boolean> allSignals) {
        this.allSignals = allSignals;
        this.scope = scope;
        this.increments = increments;
        this.severalFiles = severalFiles;
    }

    /** Returns this intake for an analysis of increments: prices become log-returns unless the user says otherwise. */
    public Intake ofIncrements() {
        return new Intake(scope, true, severalFiles, allSignals);
    }

    /** Returns this intake for an analysis that takes the series of any number of files. */
    public Intake fromSeveralFiles() {
        return new Intake(scope, increments, true, allSignals);
    }

    /** Returns this intake, in which a flag makes the default every series but row numbers and {@link Series#isMarker markers}. */
    public Intake orAllSignalsWith(Parameter<Boolean> flag) {
        return new Intake(scope, increments, severalFiles, flag);
    }

    boolean takesAllSignals(Arguments arguments) {
        return allSignals != null && arguments.find(allSignals).orElse(false);
    }

    public boolean takesSeveralFiles() {
        return severalFiles;
    }

    public boolean takesSeveralSeries() {
        return scope != Scope.ONE;
    }

    Scope scope() {
        return scope;
    }

    boolean increments() {
        return increments;
    }
}
