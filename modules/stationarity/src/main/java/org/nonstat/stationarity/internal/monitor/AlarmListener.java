package org.nonstat.stationarity.internal.monitor;

/** Hears that an alarm is raised or cleared, with the row after the last value that was used. */
public interface AlarmListener {
    void changed(boolean raised, long row);
}
