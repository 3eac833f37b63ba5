package org.nonstat.transforms.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.preparation.Splice;
import org.openide.util.lookup.ServiceProvider;

/** Joins periods or files into one series, with or without the jumps between them. */
@ServiceProvider(service = Analysis.class, position = 25)
public final class JoinAnalysis implements Analysis {
    private static final Variable PARTS =
            Variable.of("Parts", Quantity.COUNT, "The periods or files that were joined.");
    private static final Parameter<Splice> GAPS = Parameter.choice(
                    "gaps",
                    "The jump from one part to the next: keep it; shift the later part, which keeps its differences; or scale it, which keeps its returns.",
                    Splice.class)
            .orElse("keep")
            .withTitle("Jumps between parts");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("join", "Join days, periods or files, with or without the jumps between them")
                .withTitle("Join periods or files")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("concatenate", "splice", "stitch", "overnight gaps", "continuous contract")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "The parts are the periods of one file, or several whole files in the order given. Where a jump is removed, the first value of the later part falls on the last of the earlier and is left out, so no false zero increment appears.")
                .withReading("The first sentence says how many parts were joined, and what became of the jumps between"
                        + " them. The chart shows the joined series, in which a sudden step where two parts meet is such"
                        + " a jump. Once jumps are removed, the later values are no longer the recorded ones, though"
                        + " their differences or returns are.")
                .withFormula(
                        "shifted = x + (last − first)",
                        "Here x is a value of the later part, first is that part's first value, and last is the value"
                                + " before the joint.")
                .withFormula(
                        "scaled = x · last / first",
                        "Scaling keeps the returns of the later part, where shifting keeps its differences.")
                .leadingTo("stationarity", "report")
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
        Splice gaps = arguments.get(GAPS);
        Series joined = gaps.join(parts);
        String jumps = Words.count(parts.size() - 1, "jump") + " between them";
        Result.Builder result = Result.builder()
                .headline(
                        Result.Tone.NEUTRAL,
                        "Joined " + Words.count(parts.size(), "part") + " into a series of "
                                + Words.count(joined.size(), "value")
                                + (parts.size() == 1
                                        ? ""
                                        : (gaps == Splice.KEEP ? ", and kept the " : ", and removed the ") + jumps)
                                + ".")
                .keyFigure(Figure.of(PARTS, parts.size()))
                .keyFigure(Figure.of(Frame.ROWS, joined.size()))
                .summary("parts", PARTS, parts.size())
                .summary("rows", Frame.ROWS, joined.size());
        if (joined.timeline().clock() != parts.get(0).timeline().clock()) {
            result.warning("The parts do not follow each other in time, so the joined series has no times.");
        }
        return result.derived(Dataset.builder(
                                input.dataset().name(),
                                joined.role().isPrice() ? Dataset.Kind.QUOTES : Dataset.Kind.TABLE)
                        .series(List.of(joined))
                        .build())
                .section(Frame.preview("The joined series", joined))
                .build();
    }

    private static List<Series> parts(Input input, Arguments arguments) {
        List<Series> files = new ArrayList<>();
        for (int i = 0; i < input.count(); i++) {
            Selection selection = input.selection(i);
            if (selection.series().size() == 0) {
                throw NonstatException.badData(
                                selection.title() + " has no value", "Choose another series with --column")
                        .about("column")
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
}
