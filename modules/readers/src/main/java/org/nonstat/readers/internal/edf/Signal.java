package org.nonstat.readers.internal.edf;

/** What the header says of one signal. Its samples begin {@code offset} bytes into each record. */
record Signal(String label, String unit, Calibration calibration, int samples, int offset) {
    boolean isAnnotations() {
        return label.matches("(?i)[EB]DF Annotations?");
    }
}
