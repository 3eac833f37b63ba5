package org.nonstat.changepoints.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.changepoints.internal.lines.Joint;
import org.nonstat.changepoints.internal.lines.Line;

/** Says what changed at each cut, by comparing the segments on its two sides. */
final class Attribution {
    /** The deviance that shows one more aspect at a place that is already known: p about 0.0005. */
    private static final double CLEAR = 12;

    /** A long series makes any difference clear, so one that was not searched for must also be large enough to see. */
    private static final double VISIBLE_STEP = 0.25;

    private static final double VISIBLE_RATIO = 1.1;

    private record Effect(int channel, Aspect aspect, double deviance, double change, boolean visible) {}

    private final Channels channels;
    private final int[] bounds;
    private final List<List<Effect>> effects = new ArrayList<>();

    /** The lines are fitted to the levels; the noise is what they leave, or the increments of a wandering series. */
    Attribution(Channels levels, Channels noise, Channels despikedNoise, int[] bounds) {
        this.channels = noise;
        this.bounds = bounds;
        IntStream.range(2, bounds.length).forEach(k -> effects.add(new ArrayList<>()));
        for (int c = 0; c < levels.count() && bounds.length > 2; c++) {
            double[] e = Residuals.of(noise.get(c), despikedNoise.get(c), bounds);
            for (int k = 0; k < effects.size(); k++) {
                addLines(c, k, levels.get(c), e);
            }
            addScores(c, Aspect.SPREAD, Residuals.spread(e), e);
            addScores(c, Aspect.SHAPE, Residuals.smoothness(e), e);
        }
    }

    private void addLines(int channel, int k, double[] x, double[] e) {
        int from = bounds[k];
        int to = bounds[k + 2];
        Joint joint = new Joint(x, from, bounds[k + 1], to, true);
        double visible = VISIBLE_STEP * Math.sqrt(Line.of(e, from, to).flat() / (to - from));
        int shorter = Math.min(bounds[k + 1] - from, to - bounds[k + 1]);
        effects.get(k)
                .add(new Effect(
                        channel, Aspect.LEVEL, joint.stepDeviance(), joint.rise(), Math.abs(joint.rise()) >= visible));
        effects.get(k)
                .add(new Effect(
                        channel,
                        Aspect.TREND,
                        joint.bendDeviance(),
                        joint.bend(),
                        Math.abs(joint.bend()) * shorter >= 2 * visible));
    }

    private void addScores(int channel, Aspect aspect, double[] scores, double[] e) {
        for (int k = 0; k < effects.size(); k++) {
            Joint joint = new Joint(scores, bounds[k], bounds[k + 1], bounds[k + 2], false);
            double ratio = Residuals.meanSize(e, bounds[k + 1], bounds[k + 2])
                    / Residuals.meanSize(e, bounds[k], bounds[k + 1]);
            boolean spread = aspect == Aspect.SPREAD;
            effects.get(k)
                    .add(new Effect(
                            channel,
                            aspect,
                            joint.stepDeviance(),
                            spread ? joint.rise() : 0,
                            spread && Math.max(ratio, 1 / ratio) >= VISIBLE_RATIO));
        }
    }

    /** Returns the change at a cut, unless nothing is left of it between its neighbours. */
    Optional<Found> of(int k, Candidate candidate) {
        List<Effect> here = effects.get(k).stream()
                .sorted(Comparator.comparingDouble(effect -> -effect.deviance()))
                .toList();
        double clear = CLEAR + 2 * Math.log(here.size() / (double) Aspect.values().length);
        Map<Aspect, Integer> directions = new EnumMap<>(Aspect.class);
        for (Aspect aspect : Aspect.values()) {
            Effect best = here.stream()
                    .filter(effect -> effect.aspect() == aspect)
                    .findFirst()
                    .orElseThrow();
            double together = channels.asOne(here.stream()
                    .filter(effect -> effect.aspect() == aspect)
                    .mapToDouble(Effect::deviance)
                    .sum());
            if (holds(candidate, best, best.deviance() >= clear, together >= CLEAR)) {
                directions.put(aspect, (int) Math.signum(best.change()));
            }
        }
        List<Integer> showing = here.stream()
                .filter(effect -> effect.deviance() >= CLEAR && directions.containsKey(effect.aspect()))
                .map(Effect::channel)
                .distinct()
                .toList();
        return candidate.seen().stream().anyMatch(sign -> directions.containsKey(sign.aspect))
                ? Optional.of(new Found(candidate.cut(), directions, showing))
                : Optional.empty();
    }

    /** A search of scores saw what other cuts had left, so it must hold again now that all are known. */
    private static boolean holds(Candidate candidate, Effect best, boolean clear, boolean together) {
        Set<Sign> seen = candidate.seen();
        boolean shown = best.visible() && clear;
        boolean again = clear || together;
        return switch (best.aspect()) {
            case LEVEL ->
                (shown && !seen.contains(Sign.TURN))
                        || (seen.contains(Sign.STEP) && (candidate.isOfLines() || candidate.fixed()));
            case TREND -> shown || (seen.contains(Sign.TURN) && (candidate.isOfLines() || candidate.fixed()));
            case SPREAD ->
                shown
                        || seen.contains(Sign.FREEZE)
                        || seen.contains(Sign.SWING)
                        || (seen.contains(Sign.SIZES) && best.visible() && again);
            case SHAPE -> seen.contains(Sign.CODES) || (seen.contains(Sign.SMOOTHNESS) && again);
        };
    }
}
