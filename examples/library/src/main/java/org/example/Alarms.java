package org.example;

import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.Monitoring;

/** Watches a recording whose first 10,000 rows are calm. */
final class Alarms {
    private Alarms() {}

    static void print(Dataset recording, Context context) {
        Monitoring watched = Monitor.withWindow(200).withBaseline(0, 10_000).run(recording, context);
        for (Alarm alarm : watched.jointAlarms()) {
            System.out.println("alarm at row " + alarm.start() + " in " + alarm.channels());
        }
    }
}
