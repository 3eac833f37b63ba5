package org.nonstat.report.internal.analysis;

import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Section;
import org.nonstat.api.Variable;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.analysis.StrategyTrial;

/** The report's last answer, which names its strategy, since no headline does. */
final class StrategyView {
    private StrategyView() {}

    static Section section(StrategyTrial trial) {
        Section whole = trial.section();
        Section section = Section.titled(whole.title());
        if (trial.isBuyAndHold()) {
            return section.with("Buy-and-hold loses on "
                            + Quantity.SHARE.spell(trial.outcome().shareOfLosses())
                            + " of the futures, and returns "
                            + Quantity.RETURN.spell(-trial.outcome().expectedShortfall())
                            + " on average in the worst one in twenty.")
                    .with(
                            "It is the baseline. To try a strategy against it, give --functional ma-cross, or a rule with --long.")
                    .with(whole.charts().get(0));
        }
        section = section.with(trial.headline());
        for (String sentence : whole.sentences().subList(1, whole.sentences().size())) {
            section = section.with(sentence);
        }
        return section.with(whole.charts().get(0));
    }

    /** The mean return of buy-and-hold is 0 by the making of the paths, so its risk is told instead. */
    static Figure figure(StrategyTrial trial, Setup setup) {
        if (trial.isBuyAndHold()) {
            return Figure.of(
                    Variable.of(
                            "Buy-and-hold in a bad case",
                            Quantity.RETURN,
                            "The mean return in the worst one in twenty of the futures."),
                    -trial.outcome().expectedShortfall());
        }
        Figure mean = trial.keyFigures().get(0);
        Variable variable = mean.variable();
        return Figure.of(
                        Variable.of(setup.functional().descriptor().title(), variable.quantity(), variable.meaning()),
                        mean.value())
                .withNote(mean.note());
    }
}
