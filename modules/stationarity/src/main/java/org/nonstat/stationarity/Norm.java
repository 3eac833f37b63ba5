package org.nonstat.stationarity;

/** How the distance between the distributions of two windows is measured. */
public enum Norm {
    /** sup |F₁ − F₂|, exact and with ties handled. At most 1. */
    C,
    /** Σ |p₁ − p₂| over the optimal bins. At most 2. */
    L1
}
