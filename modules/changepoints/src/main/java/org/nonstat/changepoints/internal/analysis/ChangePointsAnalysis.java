package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.transforms.Stretch;
import org.openide.util.lookup.ServiceProvider;

/** Changes of level and spread in each chosen series. */
@ServiceProvider(service = Analysis.class, position = 600)
public final class ChangePointsAnalysis implements Analysis {
    private static final int FEW_VALUES = 20;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("changepoints", "Find the moments at which the level or the spread of a series changes")
                .withTitle("Find change points")
                .withCategory(Descriptor.Category.DETECT)
                .withKeywords(
                        "break", "step", "shift", "segmentation", "regime", "volatility", "Wilcoxon", "Mood", "Geostat")
                .withDetails(
                        "Compares the ranks of the values before and after every moment. It allows for the many moments tried, for ties and"
                                + " for values that follow their neighbours, so \"no change\" is a usual answer. A steady trend is called a trend.")
                .withExample("samples/recording.csv --column A,C")
                .with(ChangeOptions.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        ChangePoints engine = ChangeOptions.engine(arguments);
        List<Searched> all = context.map("Searching for changes", input.count(), i -> {
            Selection selection = i == 0 ? input.selection() : input.selection(i);
            Series series = selection.series();
            int[] events = arguments.find(ChangeOptions.EVENTS).stream()
                    .flatMap(marks -> marks.on(input.dataset(), series.timeline()).stream())
                    .mapToInt(Stretch::from)
                    .toArray();
            return new Searched(selection.title(), series, engine.segment(series, context), events);
        });
        Result.Builder result = Result.builder();
        boolean published = ChangeOptions.isPublished(arguments);
        new ChangeSections(
                        all,
                        arguments.get(ChangeOptions.ALPHA),
                        published,
                        arguments.find(ChangeOptions.MOST).orElse(Integer.MAX_VALUE))
                .addTo(result);
        if (arguments.has(ChangeOptions.EVENTS)) {
            EventSection.addTo(result, all, arguments.find(ChangeOptions.LEAD));
        }
        all.stream()
                .filter(one -> one.series().size() < FEW_VALUES)
                .forEach(one -> result.warning(one.title() + " has only "
                        + Words.count(one.series().size(), "value") + ", so ranks can show little."));
        if (published) {
            result.warning(
                    Result.Severity.SERIOUS,
                    "The published rule finds a change in about half of all series that have none.");
        }
        return result.build();
    }
}
