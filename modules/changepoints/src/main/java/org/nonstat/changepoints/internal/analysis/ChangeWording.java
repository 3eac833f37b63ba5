package org.nonstat.changepoints.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.Segment;

/** The sentences about the changes of one series. */
final class ChangeWording {
    static final Comparator<Change> CLEAREST_FIRST =
            Comparator.comparingDouble(Change::pValue).thenComparingDouble(change -> -change.statistic());

    private ChangeWording() {}

    /** Returns the answer for one series. */
    static String answer(Searched one) {
        List<Change> changes = one.changes();
        String subject = (one.title().equals(one.series().name()) ? "The series " : "The ") + one.title();
        if (one.found().segments().isEmpty()) {
            return subject + " has too few values to search.";
        }
        if (changes.isEmpty()) {
            return switch (one.found().segments().get(0).trend()) {
                case NONE -> subject + " shows no change of " + sought(one) + " beyond chance.";
                case UP -> subject + " shows no sudden change, but a rising trend.";
                case DOWN -> subject + " shows no sudden change, but a falling trend.";
            };
        }
        return changes.size() == 1
                ? subject + " changes once: " + clause(one, changes.get(0)) + "."
                : subject + " changes " + Words.count(changes.size()) + " times; in the clearest, "
                        + clause(one, clearest(changes)) + ".";
    }

    /** Returns "level or spread", or the one that was searched for. */
    static String sought(Searched one) {
        return one.found().curves().stream()
                .map(curve -> Words.id(curve.kind()))
                .collect(Collectors.joining(" or "));
    }

    static Change clearest(List<Change> changes) {
        return Collections.min(changes, CLEAREST_FIRST);
    }

    private static String clause(Searched one, Change change) {
        return "its " + change.kind() + (change.isRise() ? " rises" : " falls") + " at "
                + one.place().spell(one.row(change.index()));
    }

    /** Returns how sure the place of the clearest change is, and for one of level how large it is. */
    static String detail(Searched one) {
        Change change = clearest(one.changes());
        int k = one.changes().indexOf(change);
        List<Segment> segments = one.found().segments();
        String size = change.kinds().contains(Change.Kind.LEVEL)
                ? " takes the median from "
                        + Quantity.PRICE
                                .in(one.series().unit())
                                .spell(
                                        segments.get(k).median(),
                                        segments.get(k + 1).median())
                        + ", and"
                : " is in how "
                        + (change.kinds().contains(Change.Kind.SPREAD)
                                ? "widely the values scatter"
                                : "the values score")
                        + ", and";
        String earliest = one.place().spell(one.row(change.earliest()));
        String latest = one.place().spell(one.row(change.latest()));
        return (one.changes().size() == 1 ? "The change" : "The clearest change") + size
                + (earliest.equals(latest)
                        ? " is placed to within " + Quantity.LENGTH.spell(change.latest() - change.earliest() + 1)
                        : " lies between " + earliest + " and " + latest)
                + " with 95% confidence.";
    }

    static long trends(Searched one) {
        return one.found().segments().stream()
                .filter(segment -> segment.trend() != Segment.Trend.NONE)
                .count();
    }
}
