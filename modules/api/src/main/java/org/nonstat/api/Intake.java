package org.nonstat.api;

/** What an analysis takes from the user's files. */
public final class Intake {
    /** One series: the main one, or the one in {@code --column}. */
    public static final Intake ONE_SERIES = new Intake(Scope.ONE, false, false);

    /** The main series, or all those in {@code --column}. */
    public static final Intake CHOSEN_SERIES = new Intake(Scope.CHOSEN, false, false);

    /** Every series, or those in {@code --column}. */
    public static final Intake ALL_SERIES = new Intake(Scope.ALL, false, false);

    /** Every series but those that only count the rows, or those in {@code --column}. */
    public static final Intake ALL_CHANNELS = new Intake(Scope.CHANNELS, false, false);

    enum Scope {
        ONE,
        CHOSEN,
        CHANNELS,
        ALL
    }

    private final Scope scope;
    private final boolean increments;
    private final boolean severalFiles;

    private Intake(Scope scope, boolean increments, boolean severalFiles) {
        this.scope = scope;
        this.increments = increments;
        this.severalFiles = severalFiles;
    }

    /** Returns this intake for an analysis of increments: prices become log-returns unless the user says otherwise. */
    public Intake ofIncrements() {
        return new Intake(scope, true, severalFiles);
    }

    /** Returns this intake for an analysis that takes the series of any number of files. */
    public Intake fromSeveralFiles() {
        return new Intake(scope, increments, true);
    }

    public boolean takesSeveralFiles() {
        return severalFiles;
    }

    Scope scope() {
        return scope;
    }

    boolean increments() {
        return increments;
    }
}
