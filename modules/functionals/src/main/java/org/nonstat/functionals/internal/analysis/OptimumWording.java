package org.nonstat.functionals.internal.analysis;

import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.EdgeTest;
import org.nonstat.functionals.Optimum;

/** What the reader is told of an optimum. */
final class OptimumWording {
    private static final Variable BEST =
            Variable.of("Best setting", Quantity.TEXT, "The values with the highest score.");
    private static final Variable DEFLATED = Variable.of(
            "Deflated Sharpe ratio",
            Quantity.SHARE,
            "The confidence that the winner's record on the history beats the best of as many worthless trials.");
    private static final Variable HELD_BACK = Variable.of(
            "Return on held-back data", Quantity.RETURN, "The net return on real data that no choice had seen.");
    private static final Variable CHANCE = Variable.of(
            "p-value on held-back data",
            Quantity.P_VALUE,
            "The chance of a record as good, were the mean return 0; a drifting price alone can make it small.");

    private final GridViews views;
    private final Optimum optimum;
    private final Optimum.Candidate winner;
    private final EdgeTest edge;
    private final Wording wording;

    OptimumWording(GridViews views) {
        this.views = views;
        this.optimum = views.optimum();
        this.winner = optimum.winner();
        this.edge = optimum.edge();
        this.wording = new Wording(optimum.setup());
    }

    void addTo(Result.Builder result) {
        // The exact text may have an exponent; people get the key figure.
        result.includeUnshown(Result.builder()
                .summary("best", BEST, neverTrades() ? null : views.exact(winner))
                .build());
        wording.summarise(winner.fresh(), result);
        edge.deflatedSharpe().ifPresent(deflated -> result.summary("deflatedSharpe", DEFLATED, deflated));
        if (edge.evidence() == EdgeTest.Evidence.HELD_BACK) {
            result.summary("heldBack", HELD_BACK, heldBack(winner))
                    .summary("heldBackChance", CHANCE, edge.heldBackPValue());
        }
        result.table(views.grid()).table(views.candidates());
        addKeyFigures(result);
        if (!wording.trades()) {
            result.headline(
                    Result.Tone.NEUTRAL,
                    best() + " has the highest mean for its spread, and averages "
                            + wording.spell(winner.fresh().mean()) + " on fresh simulated futures.");
        } else {
            boolean doubtful = !edge.passed() || edge.evidence() != EdgeTest.Evidence.HELD_BACK || trailsBuyAndHold();
            new EdgeWording(edge).summarise(result);
            result.headline(doubtful ? Result.Tone.CAUTION : Result.Tone.NEUTRAL, headline());
            wording.warn(neverTrades(), optimum.setup().costs().isFree(), result);
            if (neverTrades()) {
                return;
            }
            result.section(luck());
        }
        result.section(choice());
    }

    private static double heldBack(Optimum.Candidate candidate) {
        return candidate.onHeldBack().orElse(Double.NaN);
    }

    private Optimum.Candidate baseline() {
        return optimum.buyAndHold().orElseThrow();
    }

    private boolean trailsBuyAndHold() {
        return heldBack(winner) < heldBack(baseline());
    }

    private boolean neverTrades() {
        return !views.trial(winner).isEligible();
    }

    private String best() {
        return "The best of " + Words.count(optimum.trials().size(), "setting") + " (" + views.typed(winner) + ")";
    }

    private String headline() {
        if (neverTrades()) {
            return "None of the " + Words.count(optimum.trials().size(), "setting")
                    + " ever trades on the simulated futures, so there is no winner.";
        }
        if (edge.evidence() == EdgeTest.Evidence.BUNDLE) {
            return best() + " returns " + wording.spell(winner.fresh().mean())
                    + " on the other half of the bundle, but only real prices could show an edge.";
        }
        String clause = "; " + new EdgeWording(edge).clause() + ".";
        return edge.evidence() == EdgeTest.Evidence.HELD_BACK
                ? best() + " returns " + wording.spell(heldBack(winner)) + " on held-back data"
                        + Wording.baselineAside(heldBack(baseline())) + clause
                : best() + " returns " + wording.spell(winner.onHistory().orElseThrow())
                        + " on the history that chose it"
                        + Wording.baselineAside(baseline().onHistory().orElseThrow()) + clause;
    }

    private void addKeyFigures(Result.Builder result) {
        if (neverTrades()) {
            return;
        }
        result.keyFigure(Figure.of(BEST, views.typed(winner)));
        if (edge.evidence() == EdgeTest.Evidence.HELD_BACK) {
            result.keyFigure(Figure.of(HELD_BACK, heldBack(winner)).beside(Wording.BASELINE, heldBack(baseline())));
        }
        if (!Double.isNaN(edge.pValue())) {
            result.keyFigure(new EdgeWording(edge).figure());
        }
        Figure fresh = Figure.of(
                Variable.of(
                        "Mean on fresh futures",
                        wording.quantity(),
                        "The mean on paths that had no part in the choice."),
                winner.fresh().mean());
        result.keyFigure(optimum.buyAndHold()
                .map(held -> fresh.beside(Wording.BASELINE, held.fresh().mean()))
                .orElse(fresh));
    }

    private Section luck() {
        Section section = Section.titled("Is the winner more than luck?").with(views.candidates());
        if (edge.evidence() == EdgeTest.Evidence.BUNDLE) {
            return section.with("A bundle cannot tell, since it replays the accidents of one history.")
                    .with("Give the history itself as the file, so that its timing can be tested on real prices.");
        }
        section = section.with(
                        edge.finding() == EdgeTest.Finding.OTHER_SETTING
                                ? "No, but " + views.bestTimed()
                                        + " has skill on the real prices that the futures do not reward. Try the grid with 'nonstat walk-forward'."
                                : new EdgeWording(edge).answer())
                .with(EdgeWording.METHOD + " It allows for all "
                        + Words.count(optimum.trials().size(), "setting")
                        + ", but not for other ideas that you tried.");
        if (edge.evidence() == EdgeTest.Evidence.HISTORY) {
            return section.with("No real data was held back to confirm it.");
        }
        return edge.passed() && trailsBuyAndHold()
                ? section.with("On the held-back data, " + Wording.BASELINE + " still gained more.")
                : section;
    }

    private Section choice() {
        Section section = Section.titled("Which settings do best?")
                .with("The winner averages "
                        + wording.spell(views.trial(winner).estimate().mean())
                        + " on the futures that chose it, and "
                        + wording.spell(winner.fresh().mean())
                        + " on fresh ones (simulation error "
                        + wording.spread().spell(winner.fresh().meanError()) + ").");
        section = optimum.bestOnHistory()
                .map(views::typed)
                .map(single -> "A plain backtest on the history would choose "
                        + (single.equals(views.typed(winner)) ? "the same" : single) + ".")
                .map(section::with)
                .orElse(section);
        if (views.idle() > 0) {
            section = section.with(Words.count(views.idle(), "setting") + " traded too seldom to compete.");
        }
        List<String> ends = views.atEnds();
        if (!ends.isEmpty()) {
            section = section.with("The winner lies at an end of the range of " + String.join(" and ", ends)
                    + ", so a wider range may hold a better one.");
        }
        return section.with(views.chart()).with(views.leaders());
    }
}
