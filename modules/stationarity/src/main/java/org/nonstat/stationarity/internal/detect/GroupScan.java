package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins the channels' scores for one length of window. It holds the mean of the k highest against a threshold of its own,
 * for k = 1, 2, 4… up to all. So a large change in one channel and a small one in all can each reach 1.
 */
final class GroupScan {
    /** A baseline has not shown the worst of a calm time, so a threshold is this many times as far above its mean as its peak. */
    private static final double PEAK_MARGIN = 2.5;

    /** Not quite the largest, so that one artefact in a long baseline does not blind the detector. */
    private static final double PEAK_QUANTILE = 0.995;

    /** Where the baseline was quiet by luck, a threshold is still 1.2·mean + 2.5/√k. */
    private static final double MEAN_MARGIN = 1.2;

    private static final double NOISE_MARGIN = 2.5;

    private final List<ScoreLog> logs;
    private final int span;
    private final int[] sizes;
    private final double[] thresholds;
    private final double[] sorted;
    private final double[] means;
    private int group;

    /** The logs hold the baseline's blocks. The span is 0 for the window and 1 for the long one. */
    GroupScan(List<ScoreLog> logs, int span, Schedule schedule) {
        int blocks = schedule.blocksInBaseline();
        int first = schedule.blocksInWindow() * (span == 0 ? 1 : Schedule.LONG) - 1;
        this.logs = logs;
        this.span = span;
        // Channels that are dead in the baseline must not water the groups down.
        int live = (int) Math.max(
                1,
                logs.stream()
                        .filter(log -> IntStream.range(0, blocks).anyMatch(block -> log.get(block, span) > 0))
                        .count());
        this.sizes = IntStream.concat(IntStream.iterate(1, k -> k < live, k -> 2 * k), IntStream.of(live))
                .toArray();
        this.sorted = new double[logs.size()];
        this.means = new double[sizes.length];
        double[][] calm = new double[sizes.length][Math.max(1, blocks - first)];
        for (int block = first; block < blocks; block++) {
            average(block);
            for (int g = 0; g < sizes.length; g++) {
                calm[g][block - first] = means[g];
            }
        }
        this.thresholds = IntStream.range(0, sizes.length)
                .mapToDouble(g -> schedule.caution() * threshold(calm[g], sizes[g]))
                .toArray();
    }

    private static double threshold(double[] calm, int size) {
        Arrays.sort(calm);
        double mean = Math.max(size == 1 ? 1 : 0, Arrays.stream(calm).average().orElseThrow());
        return Math.max(
                mean + PEAK_MARGIN * (calm[(int) (PEAK_QUANTILE * calm.length)] - mean),
                MEAN_MARGIN * mean + NOISE_MARGIN / Math.sqrt(size));
    }

    private void average(int block) {
        for (int c = 0; c < sorted.length; c++) {
            sorted[c] = logs.get(c).get(block, span);
        }
        Arrays.sort(sorted);
        double sum = 0;
        for (int k = 1, g = 0; g < sizes.length; k++) {
            sum += sorted[sorted.length - k];
            if (k == sizes[g]) {
                means[g++] = sum / k;
            }
        }
    }

    /** The highest ratio of a group's mean to its threshold. */
    double score(int block) {
        average(block);
        group = 0;
        for (int g = 1; g < sizes.length; g++) {
            group = means[g] / thresholds[g] > means[group] / thresholds[group] ? g : group;
        }
        return means[group] / thresholds[group];
    }

    /** Whether a channel is in the group that gave the latest {@link #score}, and at least half as far out as its first. */
    boolean leads(int channel, int block) {
        return logs.get(channel).get(block, span)
                >= Math.max(sorted[sorted.length - sizes[group]], sorted[sorted.length - 1] / 2);
    }

    /** The score that a channel would give by itself. */
    double alone(int channel, int block) {
        return logs.get(channel).get(block, span) / thresholds[0];
    }
}
