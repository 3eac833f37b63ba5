package org.nonstat.changepoints.internal.lines;

/** The sums for the regression of a value y on its time t and the wave w. */
final class WaveSums {
    private final int cycle;
    private double n;
    private double t;
    private double w;
    private double y;
    private double tw;
    private double ww;
    private double ty;
    private double wy;

    /** A stretch of fewer values than a cycle has no gain of its own. */
    WaveSums(int cycle) {
        this.cycle = cycle;
    }

    boolean hasGain() {
        return n >= cycle;
    }

    void add(double time, double wave, double value) {
        n++;
        t += time;
        w += wave;
        y += value;
        tw += time * wave;
        ww += wave * wave;
        ty += time * value;
        wy += wave * value;
    }

    WaveSums minus(WaveSums part) {
        WaveSums other = new WaveSums(cycle);
        other.n = n - part.n;
        other.t = t - part.t;
        other.w = w - part.w;
        other.y = y - part.y;
        other.tw = tw - part.tw;
        other.ww = ww - part.ww;
        other.ty = ty - part.ty;
        other.wy = wy - part.wy;
        return other;
    }

    private double span() {
        return n * (n * n - 1) / 12;
    }

    /** Returns the squares of the wave that a line does not explain. */
    double power() {
        return Math.max(1e-12, ww - w * w / n - Math.pow(tw - t * w / n, 2) / span());
    }

    double gain() {
        return !hasGain() ? 0 : (wy - w * y / n - (tw - t * w / n) * (ty - t * y / n) / span()) / power();
    }

    double explained() {
        return y * y / n + Math.pow(ty - t * y / n, 2) / span() + gain() * gain() * power();
    }
}
