package org.example;

import java.nio.file.Path;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.functionals.Outcome;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

/** The main job on a file of prices, with no desktop and no module system. */
public final class MainJob {
    private MainJob() {}

    public static void main(String[] file) {
        Context context = Context.create();
        Series prices = Datasets.read(Path.of(file[0])).main();
        Series returns = prices.transform(LogReturn.INSTANCE);
        double level = Stationarity.withWindow(500).measure(returns).level();
        Forecast forecast = Forecast.withWindow(500);
        double deviation = forecast.of(returns).average().deviation();
        Bundle futures = Generator.of(forecast).generate(prices, LogReturn.INSTANCE, context);
        Outcome outcome = Outcome.of(Extensions.get(Functional.class, "ma-cross"), Arguments.none(), futures, context);
        System.out.println("level " + level + ", deviation " + deviation + ", mean return " + outcome.mean());
    }
}
