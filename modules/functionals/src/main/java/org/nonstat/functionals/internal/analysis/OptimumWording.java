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

/** What the reader is told of an optimum. The edge test cannot tell skill from drift, and no sentence says that it does. */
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
    private static final Variable VERDICT = Variable.of(
            "Verdict",
            Quantity.TEXT,
            "It is 'edge' if the gain passed its test against a mean return of 0, whether by skill or by drift; else 'luck'.");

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
        result.includeUnshown(
                Result.builder().summary("best", BEST, views.exact(winner)).build());
        wording.summarise(winner.fresh(), result);
        edge.deflatedSharpe().ifPresent(deflated -> result.summary("deflatedSharpe", DEFLATED, deflated));
        if (edge.evidence() == EdgeTest.Evidence.HELD_BACK) {
            result.summary("heldBack", HELD_BACK, heldBack(winner)).summary("heldBackChance", CHANCE, edge.pValue());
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
            result.summary("verdict", VERDICT, edge.passed() ? "edge" : "luck")
                    .headline(doubtful ? Result.Tone.CAUTION : Result.Tone.NEUTRAL, headline())
                    .section(luck());
            wording.warn(neverTrades(), optimum.setup().costs().isFree(), result);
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
        return winner.fresh().mean() == 0 && winner.fresh().deviation() == 0;
    }

    private String best() {
        return "The best of " + Words.count(optimum.trials().size(), "setting") + " (" + views.typed(winner) + ")";
    }

    private String headline() {
        if (neverTrades()) {
            return best() + " never trades on the simulated futures, so it wins only by losing nothing.";
        }
        if (edge.evidence() == EdgeTest.Evidence.HELD_BACK) {
            String record = " returns " + wording.spell(heldBack(winner)) + " on held-back data (" + Wording.BASELINE
                    + " " + wording.spell(heldBack(baseline())) + ")";
            if (edge.passed()) {
                return best() + record + " and passes the test against luck, which drift alone can do.";
            }
            return best() + record + (heldBack(winner) > 0 ? ", which luck could give." : ": no edge is shown.");
        }
        if (!edge.passed()) {
            return best() + " cannot be told from luck"
                    + (winner.onHistory().isPresent() ? " on the history." : " on this bundle.");
        }
        return best()
                + (edge.evidence() == EdgeTest.Evidence.HISTORY
                        ? " passes the test against luck on the history, but drift alone can, and no data was held back."
                        : " gains on this bundle, but only real data could show that it has an edge.");
    }

    private void addKeyFigures(Result.Builder result) {
        result.keyFigure(Figure.of(BEST, views.typed(winner)));
        if (edge.evidence() == EdgeTest.Evidence.HELD_BACK) {
            result.keyFigure(Figure.of(HELD_BACK, heldBack(winner)).beside(Wording.BASELINE, heldBack(baseline())))
                    .keyFigure(Figure.of(CHANCE, edge.pValue())
                            .withNote("passes at 0.01, or at 0.1 with a deflated Sharpe ratio of 95%"));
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
        edge.deflatedSharpe()
                .ifPresent(deflated ->
                        result.keyFigure(Figure.of(DEFLATED, deflated).withNote("passes from 95%")));
    }

    private Section luck() {
        Section section = Section.titled("Is the winner more than luck?").with(views.candidates());
        if (edge.evidence() == EdgeTest.Evidence.BUNDLE) {
            return section.with(
                            edge.passed()
                                    ? "That cannot be told: it gains on the other half of the bundle too, but a bundle replays the accidents of one history."
                                    : "Nothing shows it: on the other half of the bundle it has no gain beyond the simulation error.")
                    .with("Give the history itself as the file, so that real data can be held back.");
        }
        String deflated = "With " + Words.count(optimum.trials().size(), "setting")
                + " tried, the confidence that its record on the history beats the best of as many worthless ones is "
                + Quantity.SHARE.spell(edge.deflatedSharpe().orElseThrow()) + ".";
        section = edge.evidence() == EdgeTest.Evidence.HELD_BACK
                ? section.with(onHeldBack()).with(deflated)
                : section.with(deflated).with("No real data was held back to confirm it.");
        return edge.passed()
                ? section.with("The test is against a mean return of zero, which a strategy can pass by merely holding"
                        + " a rising price, so compare it with " + Wording.BASELINE + ".")
                : section;
    }

    private String onHeldBack() {
        String p = " (" + Quantity.P_VALUE.spell(edge.pValue()) + ")";
        if (!edge.passed()) {
            return "Not on the evidence that counts most: on real data that no choice had seen, it does not pass the test against luck"
                    + p + ".";
        }
        return "On real data that no choice had seen, it passes the test against luck" + p
                + (trailsBuyAndHold() ? ", but " + Wording.BASELINE + " gained more." : ".");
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
        List<String> ends = views.atEnds();
        if (!ends.isEmpty()) {
            section = section.with("The winner lies at an end of the range of " + String.join(" and ", ends)
                    + ", so a wider range may hold a better one.");
        }
        return section.with(views.chart()).with(views.leaders());
    }
}
