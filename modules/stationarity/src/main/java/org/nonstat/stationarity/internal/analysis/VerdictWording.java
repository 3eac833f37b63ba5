package org.nonstat.stationarity.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nonstat.api.Axis;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.Segment;
import org.nonstat.changepoints.internal.analysis.Outline;
import org.nonstat.stationarity.Verdict;
import org.nonstat.stationarity.Verdict.Finding;
import org.nonstat.transforms.internal.analysis.Subject;

/** What a verdict saw and where, in the same words on every page. */
public final class VerdictWording {
    private static final int MARKED = 5;
    private static final int FEWEST_VALUES = 50;

    private final Verdict verdict;
    private final Set<Finding> findings;
    private final Timeline timeline;
    private final boolean returns;
    private final String subject;

    /** The clearest first. */
    private final List<Change> breaks;

    public VerdictWording(Selection selection, Verdict verdict) {
        this.verdict = verdict;
        this.findings = verdict.findings();
        this.timeline = selection.series().timeline();
        this.returns = selection.transform().inverse() == Transform.Inverse.EXP_SUM;
        this.subject = "The " + Subject.of(selection).plural();
        this.breaks = verdict.breaks().stream().sorted(Change.CLEAREST_FIRST).toList();
    }

    public void headline(Result.Builder result) {
        if (verdict.isChanging()) {
            result.headline(Result.Tone.ALERT, subject + " " + change() + ".");
        } else if (!breaks.isEmpty()) {
            result.headline(
                    Result.Tone.CAUTION,
                    subject + " may have changed " + event(breaks.get(0)) + ", but the evidence is weak.");
        } else if (verdict.segmentation().wanders()) {
            result.headline(
                    Result.Tone.CAUTION,
                    subject + " move in slow swings, which are too few to tell a change from a long memory.");
        } else if (timeline.size() < FEWEST_VALUES) {
            result.headline(
                    Result.Tone.CAUTION,
                    subject + " show no change, but they are too few to show any but the plainest.");
        } else {
            result.headline(
                    Result.Tone.NEUTRAL,
                    subject
                            + verdict.segmentation().outlier().stream()
                                    .mapToObj(index ->
                                            " show no lasting change, but one stands far out at " + place(index) + ".")
                                    .findFirst()
                                    .or(() -> cycle().map(length ->
                                            " follow a steady cycle of about " + length + ", with no break or drift."))
                                    .orElse(" show no break, drift, wandering or recurring change."));
        }
    }

    private String change() {
        if (findings.contains(Finding.WANDERING)) {
            return (course() == 0 ? "wander" : "keep " + (course() > 0 ? "rising" : "falling"))
                    + " and do not return to a steady level"
                    + (findings.contains(Finding.BREAKS) ? "; they also changed " + event(breaks.get(0)) : "");
        }
        if (findings.contains(Finding.BREAKS)) {
            return (findings.contains(Finding.DRIFT)
                                    && verdict.segmentation().segments().stream()
                                                    .map(Segment::trend)
                                                    .distinct()
                                                    .count()
                                            == 1
                            ? "drift " + direction(drifting()) + ", and "
                            : "")
                    + "changed their behaviour "
                    + (breaks.size() == 1
                            ? ""
                            : (breaks.size() == 2 ? "twice" : Words.count(breaks.size()) + " times")
                                    + ", most clearly ")
                    + event(breaks.get(0));
        }
        String rest = breaks.isEmpty() ? "no sudden break was found" : "may have changed " + event(breaks.get(0));
        return findings.contains(Finding.DRIFT)
                ? "drift " + direction(drifting()) + (breaks.isEmpty() ? " over time" : " " + span(drifting()))
                        + ", and " + rest
                : cycle().map(length -> "follow a cycle of about " + length
                                        + ", and their distribution changes with it, ")
                                .orElse("keep changing their behaviour, more than chance explains, ")
                        + (breaks.isEmpty() ? "but " : "and ")
                        + rest;
    }

    private Optional<String> cycle() {
        return verdict.segmentation().period().stream()
                .mapToObj(period ->
                        Quantity.lengthOf(verdict.segmentation().series()).spell(Math.round(period)))
                .findFirst();
    }

    /** 1 or −1 if a wandering series goes one way in all its segments, and else 0. */
    private int course() {
        List<Integer> signs = verdict.segmentation().segments().stream()
                .map(segment -> (int) Math.signum(segment.slope()))
                .distinct()
                .toList();
        return signs.size() == 1 ? signs.get(0) : 0;
    }

    /** Returns a sentence for each thing that was seen, or one for all that were not. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (findings.contains(Finding.WANDERING)) {
            List<Change> turns = verdict.segmentation().changes().stream()
                    .filter(change -> !breaks.contains(change))
                    .limit(MARKED)
                    .toList();
            sentences.add(subject + " stray for longer than a series with a fixed level would" + p(Finding.WANDERING)
                    + (turns.isEmpty()
                            ? ""
                            : ", and their course turns around "
                                    + Words.listed(turns.stream()
                                            .map(turn -> place(turn.index()))
                                            .toList()))
                    + ". Their steps may be steadier; --transform diff studies those.");
        }
        if (!breaks.isEmpty()) {
            sentences.add(breakSentence());
        }
        if (findings.contains(Finding.DRIFT)) {
            Segment segment = drifting();
            sentences.add(subject + " drift " + direction(segment) + " " + span(segment) + p(Finding.DRIFT) + ".");
        }
        if (findings.contains(Finding.RECURRING)) {
            sentences.add("Change recurs: neighbouring stretches differ more than they do when the series is shuffled"
                    + p(Finding.RECURRING) + "."
                    + cycle().map(length -> " Their cycle of about " + length + " can account for that.")
                            .orElse(""));
        }
        verdict.segmentation()
                .outlier()
                .ifPresent(index -> sentences.add("The value at " + place(index)
                        + " stands far out. Up to three such in a row are not counted as a change"
                        + (returns ? "; --transform none studies the price itself." : ".")));
        return sentences.isEmpty()
                ? List.of(
                        "No place was found where the level, spread, trend or shape changes beyond chance, and neighbouring stretches differ no more than when the series is shuffled. A change too small for this much data cannot be ruled out.")
                : sentences;
    }

    private String breakSentence() {
        String listed = marked().stream()
                .map(change -> effect(change) + " at " + place(change.index()))
                .collect(Collectors.joining("; "));
        String they = findings.contains(Finding.BREAKS) ? " " : " perhaps ";
        return breaks.size() <= MARKED
                ? subject + they + listed + p(Finding.BREAKS) + "."
                : "In the " + MARKED + " clearest of " + Words.count(breaks.size()) + " changes, they" + they + listed
                        + ". 'nonstat changepoints --details' lists all.";
    }

    private List<Change> marked() {
        return breaks.stream()
                .limit(MARKED)
                .sorted(Comparator.comparingInt(Change::index))
                .toList();
    }

    /** Returns the marks of the clearest breaks, and the lines of a drift or a wandering course, to draw over the series. */
    public List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        if (!breaks.isEmpty()) {
            layers.add(Layer.atX(
                            breaks.size() > MARKED ? "clearest changes" : "change",
                            marked().stream()
                                    .mapToDouble(change -> Axis.position(timeline, change.index()))
                                    .toArray())
                    .as(Layer.Tone.ALERT));
        }
        if (findings.contains(Finding.DRIFT) || findings.contains(Finding.WANDERING)) {
            layers.add(Outline.of(verdict.segmentation(), "course", 0).as(Layer.Tone.ALERT));
        }
        return layers;
    }

    private String p(Finding finding) {
        return " (" + Quantity.P_VALUE.spell(verdict.pValue(finding).orElseThrow()) + ")";
    }

    private Segment drifting() {
        return Collections.min(verdict.segmentation().segments(), Comparator.comparingDouble(Segment::trendPValue));
    }

    private static String direction(Segment segment) {
        return segment.trend() == Segment.Trend.UP ? "upwards" : "downwards";
    }

    private String span(Segment segment) {
        return segment.to() - segment.from() == timeline.size()
                ? "from start to end"
                : "from " + place(segment.from()) + " to " + place(segment.to() - 1);
    }

    public String place(int index) {
        return Quantity.placeOn(timeline).spell(timeline.row(index));
    }

    private String event(Change change) {
        return "around " + place(change.index()) + ", when they " + effect(change);
    }

    private String effect(Change change) {
        List<Segment> segments = verdict.segmentation().segments();
        int k = verdict.segmentation().changes().indexOf(change);
        Segment before = segments.get(k);
        Segment after = segments.get(k + 1);
        if (change.kinds().contains(Change.Kind.SPREAD) && (before.deviation() == 0) != (after.deviation() == 0)) {
            return after.deviation() == 0 ? "froze" : "began to move";
        }
        return Words.listed(change.kinds().stream()
                .filter(kind -> kind != Change.Kind.SHAPE || change.kinds().size() == 1)
                .map(kind -> {
                    boolean up = change.direction(kind) > 0;
                    return switch (kind) {
                        case SPREAD -> (up ? "became more " : "became less ") + (returns ? "volatile" : "scattered");
                        case TREND -> turn(before.slope(), after.slope(), up);
                        case SHAPE -> "changed the shape of their waves";
                        default -> up ? "became higher" : "became lower";
                    };
                })
                .toList());
    }

    private static String turn(double before, double after, boolean up) {
        if (before * after > 0) {
            return "began to " + (after > 0 ? "rise" : "fall") + (up == (after > 0) ? " faster" : " more slowly");
        }
        return before != 0 && after == 0 ? "levelled off" : up ? "turned upwards" : "turned downwards";
    }
}
