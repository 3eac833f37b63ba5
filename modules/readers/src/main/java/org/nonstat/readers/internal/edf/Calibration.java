package org.nonstat.readers.internal.edf;

/** value = gain · code + offset. A channel with equal physical limits is dead; one without limits keeps its codes. */
record Calibration(double gain, double offset, boolean known) {
    static Calibration of(double physicalMin, double physicalMax, double digitalMin, double digitalMax) {
        if (physicalMin == physicalMax) {
            return new Calibration(0, physicalMin, true);
        }
        double gain = (physicalMax - physicalMin) / (digitalMax - digitalMin);
        return Double.isFinite(gain)
                ? new Calibration(gain, physicalMin - gain * digitalMin, true)
                : new Calibration(1, 0, false);
    }
}
