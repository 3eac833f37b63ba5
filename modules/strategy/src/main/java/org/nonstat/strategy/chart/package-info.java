/** The picture of a market: its candles, with an account's trades, indicators, equity and drawdown. */
@NullMarked
package org.nonstat.strategy.chart;

import org.jspecify.annotations.NullMarked;
