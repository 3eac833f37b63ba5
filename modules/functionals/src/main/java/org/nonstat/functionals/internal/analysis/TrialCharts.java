package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.internal.montecarlo.RealRecord;
import org.nonstat.trajectories.Fan;
import org.nonstat.trajectories.internal.analysis.FanViews;

/** The charts of a test. */
final class TrialCharts {
    private TrialCharts() {}

    static Chart distribution(Wording wording, Outcome outcome, Optional<Outcome> baseline, RealRecord real) {
        Values values = outcome.values();
        Bins bins = Bins.over(values, Math.max(10, BinCount.optimal(values) * 2));
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.bars("simulated futures", bins.edges(), Values.wrap(bins.shares(values))),
                Layer.atX("mean", outcome.mean()).as(Layer.Tone.ALERT)));
        baseline.ifPresent(held -> layers.add(Layer.atX("mean of " + Wording.BASELINE, held.mean())));
        real.latest()
                .ifPresent(stretch -> layers.add(
                        Layer.atX("latest real stretch", stretch.value()).as(Layer.Tone.OWN)));
        real.continuation()
                .ifPresent(stretch -> layers.add(
                        Layer.atX("what really followed", stretch.value()).as(Layer.Tone.OWN)));
        return Chart.of(wording.name() + " over the simulated futures", wording.axis(wording.noun()))
                .withPanel(Axis.of("share of futures", Axis.Scale.PERCENT), layers)
                .withCaption("Each bar is the share of the futures that give that " + wording.noun()
                        + (wording.trades() ? "; those left of zero lose money." : "."));
    }

    static Chart curves(Wording wording, Fan fan) {
        return Chart.of(
                        wording.trades() ? "The account, step by step" : wording.name() + ", step by step",
                        Axis.of("steps ahead"))
                .withPanel(
                        wording.axis(wording.trades() ? "worth, of the starting capital" : "value"),
                        FanViews.layers(fan))
                .withCaption(
                        "At each step the bands hold half and nine tenths of the futures. The thin lines are single ones.");
    }
}
