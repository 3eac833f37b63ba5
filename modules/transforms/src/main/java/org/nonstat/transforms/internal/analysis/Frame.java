package org.nonstat.transforms.internal.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Chart;
import org.nonstat.api.Dataset;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.statistics.Extent;

/** Series on one timeline, with their missing values in place: what a preparing analysis takes and gives. */
record Frame(Dataset source, List<Series> series) {
    static final Variable ROWS = Variable.of("Rows", Quantity.COUNT, "The rows of the new data.");
    private static final Variable SERIES = Variable.of("Series", Quantity.COUNT, "The series of the new data.");

    /** The chosen series. Where they differ in rate, those of the commonest are taken. */
    static Frame of(Input input, Result.Builder result) {
        Dataset source = input.dataset();
        source.main();
        return of(
                source,
                IntStream.range(0, input.count()).mapToObj(input::aligned).toList(),
                result);
    }

    /** Those of some series that have the commonest rate. */
    static Frame of(Dataset source, List<Series> all, Result.Builder result) {
        Collection<List<Series>> byRate = all.stream()
                .collect(Collectors.groupingBy(one -> one.timeline().rate(), LinkedHashMap::new, Collectors.toList()))
                .values();
        List<Series> kept = Collections.max(byRate, Comparator.comparingInt(List::size));
        if (kept.get(0).size() == 0) {
            throw NonstatException.badData("no row is left after the transform", "Give a longer series");
        }
        if (byRate.size() > 1) {
            result.warning("Left out " + Words.count(all.size() - kept.size())
                    + " series of other rates, since one table has one rate; --column chooses the series.");
        }
        return new Frame(source, kept);
    }

    Timeline timeline() {
        return series.get(0).timeline();
    }

    /** The file's main series if it was chosen, else the first. */
    Series main() {
        return series.get(mainIndex());
    }

    private int mainIndex() {
        return Math.max(
                0,
                series.stream().map(Series::name).toList().indexOf(source.main().name()));
    }

    Frame map(UnaryOperator<Series> change) {
        return new Frame(source, series.stream().map(change).toList());
    }

    Frame pick(int[] indexes) {
        Timeline picked = timeline().pick(indexes);
        return map(one -> one.with(Values.computed(indexes.length, i -> one.get(indexes[i])), picked));
    }

    /** The frame as a dataset, with the labels and events of its source. */
    Dataset.Builder dataset() {
        boolean prices = main().role().isPrice();
        return Dataset.builder(
                        source.name(),
                        source.kind() == Dataset.Kind.QUOTES && !prices ? Dataset.Kind.TABLE : source.kind())
                .series(series)
                .main(mainIndex())
                .labels(source.labels())
                .events(source.events());
    }

    /** Makes the frame the result's product, and shows its main series. */
    Result.Builder deliver(Result.Builder result) {
        return hand(result).section(preview(main().name(), main()));
    }

    /** Makes the frame the result's product. */
    Result.Builder hand(Result.Builder result) {
        return result.keyFigure(Figure.of(ROWS, timeline().size())
                        .beside("in the file", source.main().size()))
                .keyFigure(Figure.of(SERIES, series.size())
                        .beside("in the file", source.series().size()))
                .summary("rows", ROWS, timeline().size())
                .summary("series", SERIES, series.size())
                .derived(dataset().build());
    }

    /** The section in which every preparing analysis shows what it made. */
    static Section preview(String title, Series made) {
        Extent extent = Extent.of(made.values());
        return Section.titled("What do the new data look like?")
                .with(
                        extent.min() > extent.max()
                                ? "There is no value of " + made.name() + " in them."
                                : "The values of " + made.name() + " lie from "
                                        + Spelling.reading(made).in(made.unit()).spell(extent.min(), extent.max())
                                        + ".")
                .with("--out saves the data as CSV, and --format csv prints them for the next command.")
                .with(Chart.of(title, made).withCaption("The main series of the new data, oldest value first."));
    }

    /** "5 series of 1,000 rows, from … to …". */
    String extent() {
        return Words.count(series.size()) + " series of "
                + Words.count(timeline().size(), "row") + Spelling.span(timeline());
    }
}
