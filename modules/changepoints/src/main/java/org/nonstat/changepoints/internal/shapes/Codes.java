package org.nonstat.changepoints.internal.shapes;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The fragments of one width around chosen places, each coded by the nearest of some that were drawn at random. A fragment
 * loses its mean, and is divided by its deviation plus 5% of the series'.
 */
final class Codes {
    private static final int MOST_POINTS = 12;
    private static final double FLOOR = 0.05;

    private Codes() {}

    /** Returns each fragment's points in a row. Those of increments see the texture that rides on a slope. */
    static float[][] fragments(
            double[] x, double deviation, int[] places, int width, boolean increments, RandomGenerator random) {
        int step = (width + MOST_POINTS - 1) / MOST_POINTS;
        int count = width / step;
        float[][] fragments = new float[places.length][];
        double[] points = new double[count];
        for (int k = 0; k < places.length; k++) {
            int centred = places[k] - width / 2;
            // One that would stick out is taken from anywhere, since copies of the first or last would pass for a
            // change.
            int start = centred >= 0 && centred + width < x.length ? centred : random.nextInt(x.length - width);
            // A random start between two samples, or the codes would tell how the sampling beats against a cycle.
            double later = random.nextDouble();
            Arrays.fill(points, 0);
            for (int i = 0; i < count * step; i++) {
                points[i / step] += (x[start + i] + later * (x[start + i + 1] - x[start + i])) / step;
            }
            for (int i = 0; increments && i + 1 < count; i++) {
                points[i] = points[i + 1] - points[i];
            }
            fragments[k] = normalised(points, increments ? count - 1 : count, FLOOR * deviation);
        }
        return fragments;
    }

    private static float[] normalised(double[] points, int count, double floor) {
        double mean = 0;
        for (int i = 0; i < count; i++) {
            mean += points[i] / count;
        }
        double variance = 0;
        for (int i = 0; i < count; i++) {
            variance += (points[i] - mean) * (points[i] - mean) / count;
        }
        double scale = Math.sqrt(variance) + floor;
        float[] fragment = new float[count];
        for (int i = 0; i < count && scale > 0; i++) {
            fragment[i] = (float) ((points[i] - mean) / scale);
        }
        return fragment;
    }

    /** Draws a codebook of so many fragments, and returns the code of each fragment. */
    static char[] of(float[][] fragments, int size, RandomGenerator random) {
        int points = fragments[0].length;
        // By columns, so that the loop over the codes is one of vector operations.
        float[][] book = new float[points][size];
        float[] offsets = new float[size];
        for (int code = 0; code < size; code++) {
            float[] drawn = fragments[random.nextInt(fragments.length)];
            for (int i = 0; i < points; i++) {
                book[i][code] = drawn[i];
                offsets[code] -= drawn[i] * drawn[i] / 2;
            }
        }
        char[] codes = new char[fragments.length];
        float[] nearness = new float[size];
        for (int k = 0; k < codes.length; k++) {
            codes[k] = (char) nearest(fragments[k], book, offsets, nearness);
        }
        return codes;
    }

    private static int nearest(float[] fragment, float[][] book, float[] offsets, float[] nearness) {
        System.arraycopy(offsets, 0, nearness, 0, offsets.length);
        for (int i = 0; i < fragment.length; i++) {
            float[] column = book[i];
            float point = fragment[i];
            for (int code = 0; code < nearness.length; code++) {
                nearness[code] += point * column[code];
            }
        }
        int nearest = 0;
        float best = nearness[0];
        for (int code = 1; code < nearness.length; code++) {
            if (nearness[code] > best) {
                best = nearness[code];
                nearest = code;
            }
        }
        return nearest;
    }
}
