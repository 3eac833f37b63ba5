package org.nonstat.transforms.internal.analysis;

import java.util.List;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.Filter;
import org.nonstat.transforms.internal.filtering.Montage;
import org.nonstat.transforms.internal.statistics.Spread;

/** What {@code filter} shows: one channel before and after, and the share of each frequency that is kept. */
record FilterView(Filter filter, Series before, Series after) {
    private static final int GREY = 0x6E7781;
    private static final int CLOSE_UP = 500;
    private static final int FREQUENCIES = 2000;

    void addTo(Result.Builder result, Frame frame) {
        Spread old = Spread.of(before.values());
        Spread now = Spread.of(after.values());
        Quantity size = Quantity.NUMBER.in(after.unit());
        Variable deviation = Variable.of("Deviation", size, "The standard deviation of the channel that is shown.");
        Section section = Section.titled("What did the filter change?")
                .with("The deviation of " + after.name() + " is " + size.spell(now.deviation()) + ", where "
                        + (before.name().equals(after.name()) ? "it" : "that of " + before.name()) + " was "
                        + size.spell(old.deviation()) + ".")
                .with("--out saves the data as CSV, and --format csv prints them for the next command.")
                .with(chart("Before and after", 0, after.size())
                        .withCaption(
                                "One channel as it was recorded, and below it as it is now. Each has its own scale."));
        if (after.size() > 2 * CLOSE_UP) {
            int from = (after.size() - CLOSE_UP) / 2;
            section = section.with(chart("A close look", from, from + CLOSE_UP)
                    .withCaption(
                            "The " + Quantity.lengthOf(after).spell(CLOSE_UP) + " in the middle of the recording."));
        }
        result.keyFigure(Figure.of(deviation, now.deviation()).beside("before", old.deviation()))
                .summary(
                        "shown",
                        Variable.of("Channel shown", Quantity.TEXT, "The channel in the charts."),
                        after.name())
                .summary("deviation", deviation, now.deviation())
                .summary(
                        "deviationBefore",
                        Variable.of("Deviation before", size, "The same of the channel as it was recorded."),
                        old.deviation())
                .section(section);
        if (filter.hasFrequencies()) {
            result.section(response(after.timeline().rate().orElseThrow()));
        }
        warn(result, frame, now.missing(), old.missing());
    }

    private Chart chart(String title, int from, int to) {
        return Chart.of(title, Axis.of(after.timeline()))
                .withPanel(
                        Axis.of(before),
                        Layer.line(before.slice(from, to)).named("before").inColour(GREY))
                .withPanel(Axis.of(after), Layer.line(after.slice(from, to)).named("after"));
    }

    private Section response(double rate) {
        Values hertz = Values.computed(FREQUENCIES + 1, k -> k * rate / 2 / FREQUENCIES);
        return Section.titled("Which frequencies are kept?")
                .with(
                        "The filter uses only the past, so nothing shows before it happens, and waves come out a little late.")
                .with(
                        "It starts as if the first value had always stood, and starts anew after a gap or a missing value.")
                .with(Chart.of("What the filter keeps", Axis.of("frequency, Hz"))
                        .withPanel(
                                Axis.of("amplitude kept", Axis.Scale.PERCENT),
                                Layer.line("", hertz, filter.gains(hertz, rate)))
                        .withCaption("The share of its amplitude that a wave keeps, up to half the sampling rate."
                                + " At the edge of a band it is 71%."));
    }

    private void warn(Result.Builder result, Frame frame, long missing, long missingBefore) {
        List<String> untouched = frame.series().stream()
                .filter(one -> !Montage.isSignal(one))
                .map(Series::name)
                .toList();
        if (!untouched.isEmpty()) {
            result.warning(
                    Result.Severity.NOTE,
                    "Left " + Words.listed(untouched) + " untouched, since triggers and labels are not filtered.");
        }
        if (missing > missingBefore) {
            result.warning(
                    missing == after.size() ? Result.Severity.SERIOUS : Result.Severity.CAUTION,
                    after.name() + " is missing in " + Words.count(missing - missingBefore, "more row")
                            + ", since a channel of its reference is. --column chooses the channels.");
        } else if (missing > 0 && filter.hasFrequencies()) {
            result.warning(
                    Result.Severity.NOTE,
                    after.name() + " has " + Words.count(missing, "missing value")
                            + "; the filter starts anew after each.");
        }
        if (!frame.source().events().isEmpty()) {
            result.warning(
                    Result.Severity.NOTE,
                    "The next step of a recipe or a workspace gets the "
                            + Words.count(frame.source().events().size(), "annotation")
                            + ", but CSV has no place for them; 'nonstat info --table events --format csv' prints them.");
        }
    }
}
