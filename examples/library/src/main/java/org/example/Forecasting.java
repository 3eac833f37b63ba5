package org.example;

import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.Setup;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

/** Measures how fast the returns change, forecasts them, and tries a strategy on the futures. */
final class Forecasting {
    private Forecasting() {}

    static void print(Series prices, Context context) {
        Series returns = prices.transform(LogReturn.INSTANCE);
        double level = Stationarity.withWindow(500).measure(returns).level();
        Forecast forecast = Forecast.withWindow(500);
        double deviation = forecast.of(returns).average().deviation();
        Bundle futures = Generator.of(forecast).generate(prices, LogReturn.INSTANCE, context);
        Outcome outcome = Outcome.of(Setup.of(new Crossing()), futures, context);

        System.out.printf(
                "level %.3f, coming deviation %.2f%%, mean return %+.2f%% (error %.2f%%)%n",
                level, 100 * deviation, 100 * outcome.mean(), 100 * outcome.meanError());
    }
}
