package org.nonstat.desktop.chart;

/** An axis as it was drawn: the values at its two ends, and the pixels of those. */
record Ruler(double low, double high, double lowPixel, double highPixel, boolean logarithmic) {

    private double even(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    double pixel(double value) {
        return lowPixel + (even(value) - even(low)) / (even(high) - even(low)) * (highPixel - lowPixel);
    }

    double value(double pixel) {
        double even = even(low) + (pixel - lowPixel) / (highPixel - lowPixel) * (even(high) - even(low));
        return logarithmic ? Math.exp(even) : even;
    }

    boolean holds(double pixel) {
        return pixel >= Math.min(lowPixel, highPixel) && pixel <= Math.max(lowPixel, highPixel);
    }

    /** Returns the ruler that shows what lies between two pixels of this one, within bounds. */
    Ruler between(double first, double last, Ruler bounds) {
        double least = pixel(bounds.low());
        double most = pixel(bounds.high());
        double width = Math.min(most - least, last - first);
        double from = Math.max(least, Math.min(most - width, first));
        return new Ruler(value(from), value(from + width), lowPixel, highPixel, logarithmic);
    }
}
