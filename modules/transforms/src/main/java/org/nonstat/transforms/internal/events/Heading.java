package org.nonstat.transforms.internal.events;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the columns of a table of events are called. Of several names for one thing, the earlier is preferred. */
enum Heading {
    ONSET("onset" + Seconds.UNIT),
    TIME("(event|start|begin)?(date|day|time|datetime|timestamp)(utc)?" + Seconds.UNIT, "when|seconds|secs?"),
    /** A start that is a bare number could be a row or a time. */
    START("(start|begin|from)" + Seconds.UNIT),
    ROW("row|sample", "index"),
    END("(end|stop)(date|day|time)?" + Seconds.UNIT, "to|until|offset"),
    DURATION("(duration|dur)" + Seconds.UNIT),
    NAME(
            "trialtype",
            "(event)?(name|label)",
            "event|(sleep)?stage|state|condition|annotations?",
            "description|title|(event)?type",
            "value|code");

    private static final Pattern DATA = Pattern.compile("^[-+]?\\d|\\d{4}|\\d:\\d");

    private final String alternatives;

    Heading(String... names) {
        this.alternatives = String.join(" ", names);
    }

    /** Returns the columns that are called so, the best first. */
    List<Integer> in(List<String> header) {
        return Pattern.compile(" ")
                .splitAsStream(alternatives)
                .flatMap(name -> IntStream.range(0, header.size())
                        .filter(column -> key(header.get(column)).matches(name))
                        .boxed())
                .toList();
    }

    /** Returns the best column that is called so, or −1. */
    int first(List<String> header) {
        return in(header).stream().findFirst().orElse(-1);
    }

    /** Separators stay, lest a header that was split at the wrong one, such as "event;date", pass for one name. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N};,|\t]", "");
    }

    static boolean looksLikeData(String cell) {
        return DATA.matcher(cell).find();
    }

    /** Whether the cells are names, one of which says when an event begins. */
    static boolean isHeader(List<String> cells) {
        return cells.stream().noneMatch(Heading::looksLikeData)
                && List.of(ONSET, TIME, START, ROW).stream().anyMatch(heading -> heading.first(cells) >= 0);
    }
}
