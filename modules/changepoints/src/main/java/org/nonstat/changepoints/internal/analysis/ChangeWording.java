package org.nonstat.changepoints.internal.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.Segment;

/** The sentences about the changes of one series. */
final class ChangeWording {
    private static final int MOST_NAMED = 4;

    private ChangeWording() {}

    /** Returns the answer for one series. */
    static String answer(Searched one, Search search) {
        List<Change> changes = one.changes();
        String subject = (one.title().equals(one.series().name()) ? "The series " : "The ") + one.title();
        if (one.found().segments().isEmpty()) {
            return subject + " has too few values to search.";
        }
        if (changes.isEmpty()) {
            return switch (one.found().segments().get(0).trend()) {
                case NONE ->
                    subject
                            + (one.found().wanders()
                                    ? " wanders, with no clear change of " + sought(search) + "."
                                    : " shows no change of " + sought(search) + " beyond chance"
                                            + (one.found().period().isPresent()
                                                    ? ", apart from a steady cycle."
                                                    : "."));
                case UP -> subject + " shows no " + missed(search) + ", but a rising trend.";
                case DOWN -> subject + " shows no " + missed(search) + ", but a falling trend.";
            };
        }
        Change clearest = clearest(changes);
        return subject + (one.found().wanders() ? " takes a slow course that changes " : " changes ")
                + howOften(changes) + "its " + effects(clearest) + " at " + one.spell(clearest.index()) + ".";
    }

    /** Returns the answer for series that were cut together. */
    static String jointAnswer(List<Searched> all, Search search) {
        List<Change> changes = all.get(0).changes();
        String subject = "Taken together, the " + Words.count(all.size()) + " series ";
        if (changes.isEmpty()) {
            return subject + "show no change of " + sought(search) + " beyond chance.";
        }
        Change clearest = clearest(changes);
        return subject + "change " + howOften(changes) + "the " + effects(clearest) + " at "
                + all.get(0).spell(clearest.index())
                + (clearest.channels().isEmpty()
                        ? "."
                        : ", most clearly in " + clearest.channels().get(0) + ".");
    }

    private static String howOften(List<Change> changes) {
        return changes.size() == 1
                ? "once: "
                : (changes.size() == 2 ? "twice" : Words.count(changes.size()) + " times") + "; in the clearest, ";
    }

    private static String missed(Search search) {
        return search.byRanks() || search.kinds().contains(Change.Kind.LEVEL)
                ? "sudden change"
                : "change of " + sought(search);
    }

    /** Returns "level, spread or trend", or the one kind that was searched for. */
    static String sought(Search search) {
        return Words.listed(search.kinds().stream().map(Words::id).toList()).replace(" and ", " or ");
    }

    static Change clearest(List<Change> changes) {
        return Collections.min(changes, Change.CLEAREST_FIRST);
    }

    /** Returns "level rises and spread falls". */
    static String effects(Change change) {
        return Words.listed(change.kinds().stream()
                .map(kind -> Words.id(kind)
                        + (kind == Change.Kind.SHAPE
                                ? " changes"
                                : kind == Change.Kind.TREND
                                        ? (change.direction(kind) > 0 ? " turns up" : " turns down")
                                        : (change.direction(kind) > 0 ? " rises" : " falls")))
                .toList());
    }

    /** Returns the series that show a change, or the first few of them. */
    static String channels(Change change) {
        List<String> names = change.channels();
        return names.isEmpty()
                ? "only together"
                : names.size() <= MOST_NAMED
                        ? String.join(", ", names)
                        : String.join(", ", names.subList(0, MOST_NAMED - 1)) + " and "
                                + (names.size() - MOST_NAMED + 1) + " more";
    }

    /** Returns how large the clearest change is, and how sure its place. */
    static String detail(Searched one) {
        Change change = clearest(one.changes());
        int k = one.changes().indexOf(change);
        Segment before = one.found().segments().get(k);
        Segment after = one.found().segments().get(k + 1);
        List<String> sizes = change.kinds().stream()
                .map(kind -> size(one, change, kind, before, after))
                .toList();
        String earliest = one.spell(change.earliest());
        String latest = one.spell(change.latest());
        return (one.changes().size() == 1 ? "The change " : "The clearest change ") + Words.listed(sizes) + ". It "
                + (earliest.equals(latest)
                        ? "is placed to within " + Quantity.LENGTH.spell(change.latest() - change.earliest() + 1)
                        : "lies between " + earliest + " and " + latest)
                + (one.found().wanders() ? "." : " with 95% confidence.");
    }

    private static String size(Searched one, Change change, Change.Kind kind, Segment before, Segment after) {
        Quantity value = Quantity.NUMBER.in(one.series().unit());
        boolean flat = before.slope() == 0 && after.slope() == 0;
        return switch (kind) {
            case LEVEL ->
                flat && before.median() == after.median()
                        ? "takes the mean from " + value.spell(before.mean(), after.mean())
                        : flat
                                ? "takes the median from " + value.spell(before.median(), after.median())
                                : "takes the line from "
                                        + value.spell(before.centre(change.index() - 1), after.centre(change.index()));
            case SPREAD ->
                after.deviation() == 0 || before.deviation() == 0
                        ? (after.deviation() == 0 ? "begins" : "ends") + " a stretch in which the values are frozen at "
                                + value.spell((after.deviation() == 0 ? after : before).median())
                        : one.found().wanders()
                                        || Math.signum(after.deviation() - before.deviation()) != change.direction(kind)
                                ? "makes the usual " + (one.found().wanders() ? "step" : "scatter")
                                        + (change.direction(kind) > 0 ? " larger" : " smaller")
                                : "takes the standard deviation from "
                                        + value.spell(before.deviation(), after.deviation());
            case TREND ->
                flat
                        ? "bends their course"
                        : "takes the rise per value from " + value.spell(before.slope()) + " to "
                                + value.spell(after.slope());
            case SHAPE -> "alters the way in which the values follow one another";
            case SCORE -> "is in how the values score";
        };
    }

    /** Returns a sentence on a value that stands far out, if there is one. */
    static Optional<String> outlier(Searched one) {
        return one.found().outlier().stream()
                .mapToObj(index -> "At " + one.spell(index) + ", " + one.title() + " stands far out, at "
                        + Quantity.NUMBER
                                .in(one.series().unit())
                                .spell(one.series().get(index))
                        + ". Up to three such values in a row are not counted as a change.")
                .findFirst();
    }

    /** Returns what else describes the series: a wandering course, a cycle, or drifts between its changes. */
    static Optional<String> course(Searched one) {
        if (one.found().wanders()) {
            return Optional.of(
                    "Each value stays close to the last, so the lines only describe the course that the series took. A random walk turns like this by chance; a turn with a large p-value may be no more than that.");
        }
        if (one.found().period().isPresent()) {
            return Optional.of("The series has a steady cycle of about "
                    + Quantity.lengthOf(one.series())
                            .spell(Math.round(one.found().period().getAsDouble()))
                    + ", whose ups and downs are not counted as changes.");
        }
        return one.changes().isEmpty() || trends(one) == 0
                ? Optional.empty()
                : Optional.of("The values drift within " + Words.count(trends(one)) + " of the "
                        + Words.count(one.changes().size() + 1L) + " segments between the changes.");
    }

    static long trends(Searched one) {
        return one.found().segments().stream()
                .filter(segment -> segment.trend() != Segment.Trend.NONE)
                .count();
    }
}
