package org.example;

import java.nio.file.Path;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;

/** Runs every example on a file of prices and a recording, with no desktop and no module system. */
public final class Examples {
    private Examples() {}

    public static void main(String[] files) {
        if (files.length != 2) {
            throw new IllegalArgumentException("Name a file of prices and a recording, such as those in samples/.");
        }
        Context context = Context.create();
        Series prices = Datasets.read(Path.of(files[0])).main();
        Dataset recording = Datasets.read(Path.of(files[1]));

        Forecasting.print(prices, context);
        Alarms.print(recording, context);
        Optimising.print(prices, context);
        States.print(prices, context);
    }
}
