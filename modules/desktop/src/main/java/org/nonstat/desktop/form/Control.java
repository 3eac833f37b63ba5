package org.nonstat.desktop.form;

import org.nonstat.api.Parameter;

/** The sorts of control, and which suits a parameter. */
public enum Control {
    FLAG,
    CHOICE,
    /** One or more series of the data. */
    SERIES,
    FILE,
    /** Events: annotations, a file or a list. */
    MARKS,
    /** Two ends, of a stretch or of a band. */
    PAIR,
    /** Several numbers: from, to and by, or a list. */
    RANGE,
    /** A count of values or a duration. */
    DURATION,
    /** A date, a time or a row. */
    PLACE,
    /** A whole number. */
    SPINNER,
    PERCENT,
    NUMBER,
    TEXT;

    public static Control of(Parameter<?> parameter) {
        return switch (parameter.kind()) {
            case FLAG -> FLAG;
            case CHOICE -> CHOICE;
            case COLUMNS -> SERIES;
            case FILE -> FILE;
            case SETTINGS -> TEXT;
            case TEXT ->
                switch (parameter.label()) {
                    case "FILE" -> FILE;
                    case "MARKS" -> MARKS;
                    case "FROM:TO", "LOW:HIGH" -> PAIR;
                    case "X,…", "LENGTH,…" -> RANGE;
                    case "LENGTH" -> DURATION;
                    case "PLACE" -> PLACE;
                    case "N" -> SPINNER;
                    case "X" -> Spelling.isPercent(parameter) ? PERCENT : NUMBER;
                    default -> TEXT;
                };
        };
    }
}
