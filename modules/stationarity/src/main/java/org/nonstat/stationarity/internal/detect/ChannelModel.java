package org.nonstat.stationarity.internal.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one channel has learnt from its baseline. Its score is the highest of its aspects: the values, which show the level
 * and the spread; the sizes of the increments, which show roughness and freezing; and, if it wanders, the jumps of its level.
 */
public final class ChannelModel {
    /** What is compared with the baseline. */
    public enum Aspect {
        VALUES,
        INCREMENTS,
        JUMPS
    }

    /** Far above the error of double arithmetic, and below the resolution of any instrument. */
    private static final double ROUNDING = 1e-12;

    private static final Aspect[] ASPECTS = Aspect.values();

    private final Steadiness steadiness;
    private final Jumps jumps;
    private final Optional<WholeCycle> cycle;
    private final List<Departure> aspects = new ArrayList<>();
    private final double[] scores = new double[Departure.SPANS];
    private final double[] bend = new double[1];
    private double peak;
    private Aspect peakAspect = Aspect.VALUES;

    /** Learns from the blocks of the baseline, and logs their own scores unless the channel is silent. */
    ChannelModel(Blocks baseline, Schedule schedule, ScoreLog log, boolean silent) {
        double[] values = Arrays.copyOf(baseline.values(), baseline.size());
        double[] increments = Arrays.copyOf(baseline.increments(), baseline.size());
        increments[0] = increments[1];
        double rounding = Math.max(1e-200, ROUNDING * Steadiness.largest(values));
        this.steadiness = Steadiness.of(values, increments);
        this.jumps = new Jumps(schedule.blocksInWindow());
        this.cycle = WholeCycle.of(baseline, schedule, rounding);
        double[] bends = IntStream.range(0, baseline.count())
                .mapToDouble(block -> bend(baseline, block))
                .toArray();
        aspects.add(new Departure(values, rounding, schedule));
        if (Arrays.stream(increments).anyMatch(Double::isFinite)) {
            aspects.add(new Departure(increments, Math.sqrt(rounding), schedule));
            if (steadiness.wanders()
                    && Arrays.stream(bends).filter(Double::isFinite).count() >= schedule.blocksInWindow()) {
                aspects.add(new Departure(bends, rounding, schedule));
            }
        }
        replay(baseline, increments, bends);
        List<float[][]> own = aspects.stream().map(Departure::calibrate).toList();
        logHighest(silent ? List.of() : own, baseline.count(), log);
    }

    private void replay(Blocks baseline, double[] increments, double[] bends) {
        for (int block = 0; block < baseline.count(); block++) {
            bend[0] = bends[block];
            feed(baseline.values(), increments, baseline.from(block), baseline.to(block));
        }
    }

    private void logHighest(List<float[][]> byAspect, int blocks, ScoreLog log) {
        for (int block = 0; block < blocks; block++) {
            Arrays.fill(scores, 0);
            for (float[][] aspect : byAspect) {
                for (int span = 0; span < Departure.SPANS; span++) {
                    scores[span] = Math.max(scores[span], aspect[span][block]);
                }
            }
            log.add(scores);
        }
    }

    private double bend(Blocks blocks, int block) {
        if (blocks.hasGap(block)) {
            jumps.interrupt();
            return Double.NaN;
        }
        return jumps.next(blocks.values(), blocks.from(block), blocks.to(block));
    }

    private void feed(double[] values, double[] increments, int from, int to) {
        for (int k = 0; k < aspects.size(); k++) {
            switch (ASPECTS[k]) {
                case VALUES -> aspects.get(k).accept(values, from, to);
                case INCREMENTS -> aspects.get(k).accept(increments, from, to);
                case JUMPS -> aspects.get(k).accept(bend, 0, 1);
            }
        }
    }

    /** Takes one block, and returns the scores of the window and the long window that end with it. The array is reused. */
    double[] score(Blocks block) {
        bend[0] = aspects.size() == ASPECTS.length ? bend(block, 0) : Double.NaN;
        feed(block.values(), block.increments(), 0, block.size());
        Arrays.fill(scores, 0);
        for (int k = 0; k < aspects.size(); k++) {
            double weight = ASPECTS[k] == Aspect.VALUES ? steadiness.trust() : 1;
            double score = weight * aspects.get(k).score(0);
            // A cycle leaves no level to come back to, and shows a lasting jump itself.
            scores[0] = Math.max(scores[0], ASPECTS[k] == Aspect.JUMPS && cycle.isEmpty() ? jumps.hold(score) : score);
            scores[1] = Math.max(scores[1], weight * aspects.get(k).score(1));
            note(score, ASPECTS[k]);
        }
        if (cycle.isPresent()) {
            double score = cycle.get().score(block);
            scores[0] = Math.max(scores[0], score);
            note(score, Aspect.VALUES);
        }
        return scores;
    }

    private void note(double score, Aspect aspect) {
        if (score > peak) {
            peak = score;
            peakAspect = aspect;
        }
    }

    /** Whether its level moves slowly, and not in a cycle. */
    public boolean wanders() {
        return steadiness.wanders() && cycle.isEmpty();
    }

    public Steadiness steadiness() {
        return steadiness;
    }

    /** The aspect that has had the highest score since the baseline. */
    public Aspect peakAspect() {
        return peakAspect;
    }
}
