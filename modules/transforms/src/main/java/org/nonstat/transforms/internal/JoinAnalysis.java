package org.nonstat.transforms.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.Lattice;
import org.openide.util.lookup.ServiceProvider;

/** Joins periods or files into one series, with or without the jumps between them. */
@ServiceProvider(service = Analysis.class, position = 25)
public final class JoinAnalysis implements Analysis {
    enum Gaps {
        KEEP,
        SHIFT,
        SCALE
    }

    private static final Parameter<Gaps> GAPS = Parameter.choice(
                    "gaps",
                    "The jump from one part to the next: keep it; shift the later part, which keeps its differences; or scale it, which keeps its returns.",
                    Gaps.class)
            .orElse("keep");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("join", "Join days, periods or files, with or without the jumps between them")
                .withDetails(
                        "The parts are the periods of one file, or several whole files in the order given. Where a jump is removed, the first value of the later part falls on the last of the earlier and is left out, so no false zero increment appears.")
                .withExample("samples/prices.csv --pick 1:20,30:40 --gaps scale --out joined.csv")
                .with(PeriodOptions.PERIOD, PeriodOptions.DAY_START, PeriodOptions.PICK, GAPS);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.fromSeveralFiles();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        if (input.count() > input.datasets().size()) {
            throw NonstatException.badUsage("join takes one series from each file", "Name one in --column")
                    .about("column");
        }
        List<Series> parts = parts(input, arguments);
        Gaps gaps = arguments.get(GAPS);
        DoubleStream.Builder values = DoubleStream.builder();
        LongStream.Builder times = LongStream.builder();
        double last = parts.get(0).get(0);
        for (int k = 0; k < parts.size(); k++) {
            Series part = parts.get(k);
            DoubleUnaryOperator moved = move(gaps, part, last);
            for (int i = k == 0 || gaps == Gaps.KEEP ? 0 : 1; i < part.size(); i++) {
                last = moved.applyAsDouble(part.get(i));
                values.add(last);
                times.add(part.timeline().time(i));
            }
        }
        double[] all = values.build().toArray();
        Clock clock = parts.get(0).timeline().clock();
        boolean timed = clock != Clock.NONE
                && IntStream.range(1, parts.size())
                        .allMatch(k -> follows(
                                parts.get(k - 1).timeline(), parts.get(k).timeline()));
        Series joined = parts.get(0)
                .with(
                        Values.wrap(all),
                        timed ? Timeline.stamped(clock, times.build().toArray()) : Timeline.indexed(all.length));
        Result.Builder result = Result.builder()
                .finding("Joined " + Words.count(parts.size(), "part") + " into " + Words.count(all.length, "value")
                        + (gaps == Gaps.KEEP ? "." : ", and removed " + Words.count(parts.size() - 1, "jump") + "."))
                .summary("parts", parts.size())
                .summary("rows", all.length);
        if (!timed && clock != Clock.NONE) {
            result.warning("The parts do not follow each other in time, so the joined series has no times.");
        }
        return result.derived(Dataset.builder(
                                input.dataset().name(),
                                joined.role().isPrice() ? Dataset.Kind.QUOTES : Dataset.Kind.TABLE)
                        .series(List.of(joined))
                        .build())
                .chart(Chart.of("The joined series", joined))
                .build();
    }

    private static List<Series> parts(Input input, Arguments arguments) {
        List<Series> files = new ArrayList<>();
        for (int i = 0; i < input.count(); i++) {
            Selection selection = input.selection(i);
            if (selection.series().size() == 0) {
                throw NonstatException.badData(
                                selection.title() + " has no value", "Choose another series with --column")
                        .inFile(selection.dataset().name());
            }
            files.add(selection.series().withName(selection.title()));
        }
        if (files.size() > 1) {
            if (arguments.has(PeriodOptions.PICK)) {
                throw NonstatException.badUsage("--pick chooses among the periods of one file", "Join the files first")
                        .about("pick");
            }
            return files;
        }
        Series series = files.get(0);
        int[] bounds = PeriodOptions.period(arguments).bounds(series.timeline());
        return Arrays.stream(PeriodOptions.picked(arguments, series.timeline(), bounds))
                .mapToObj(k -> series.slice(bounds[k], bounds[k + 1]))
                .toList();
    }

    private static boolean follows(Timeline earlier, Timeline later) {
        return earlier.clock() == later.clock() && earlier.time(earlier.size() - 1) <= later.time(0);
    }

    /** The map that takes the first value of a part to {@code last}. */
    private static DoubleUnaryOperator move(Gaps gaps, Series part, double last) {
        double first = part.get(0);
        if (gaps == Gaps.KEEP || first == last) {
            return value -> value;
        }
        if (gaps == Gaps.SCALE) {
            if (!(first > 0 && last > 0)) {
                throw NonstatException.badData("--gaps scale needs positive values", "Use --gaps shift")
                        .about(GAPS.name());
            }
            return value -> value * (last / first);
        }
        return Lattice.of(Values.computed(part.size() + 1, i -> i == 0 ? last : part.get(i - 1)))
                .<DoubleUnaryOperator>map(grid -> value -> grid.move(last, grid.difference(first, value)))
                .orElse(value -> last + (value - first));
    }
}
