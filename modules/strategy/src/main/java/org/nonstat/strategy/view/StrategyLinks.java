package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.Action;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Dataset;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.Links;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.functionals.internal.analysis.RuleLanguage;
import org.nonstat.workspace.Item;
import org.openide.util.lookup.ServiceProvider;

/** Leads from a trade to its candles, from a future's result to its trades, and from a setting of a grid to its backtest. */
@ServiceProvider(service = Links.class, position = 100)
public final class StrategyLinks implements Links {
    @Override
    public Optional<Action> ofResult(Result result, Host host) {
        if (new FuturesView().suits(result)) {
            return Optional.of(
                    Controls.action(text("link.futures"), () -> host.show(host.item(), FuturesView.class, any -> {})));
        }
        return Optional.of(
                        Controls.action(text("link.trades"), () -> host.show(host.item(), TradesView.class, any -> {})))
                .filter(any -> new TradesView().suits(result));
    }

    @Override
    public Optional<Action> ofRow(Result result, Table table, int row, Host host) {
        if (new TradesView().suits(result) && Set.of("trades", "markets").contains(table.name())) {
            return Optional.of(Controls.action(
                    text("link.trade"),
                    () -> host.show(
                            host.item(),
                            TradesView.class,
                            view -> ((Chooser) view)
                                    .show(
                                            table.columns().contains("market")
                                                    ? TradesView.shortened(String.valueOf(table.cell(
                                                            row, table.columns().indexOf("market"))))
                                                    : "",
                                            bench -> Optional.of(table)
                                                    .filter(any ->
                                                            table.columns().contains("entry"))
                                                    .ifPresent(trades -> bench.goToEntry((long) trades.numbers("entry")
                                                            .get(row)))))));
        }
        if (table.name().equals(FuturesView.PATHS) && new FuturesView().suits(result)) {
            return Optional.of(
                    future(text("link.path"), () -> (int) table.numbers("path").get(row) - 1, host));
        }
        return table.name().equals(GridSettings.GRID) && isOfAStrategy(result)
                ? Optional.of(
                        Controls.action(text("link.setting"), () -> backtest(GridSettings.ofRow(table, row), host)))
                : Optional.empty();
    }

    @Override
    public Optional<Action> ofPoint(Result result, Chart chart, double x, double y, Host host) {
        if (result.charts().isEmpty() || !result.charts().get(0).title().equals(chart.title())) {
            return Optional.empty();
        }
        if (new FuturesView().suits(result)) {
            Values returns = result.table(FuturesView.PATHS).numbers("value");
            return Optional.of(future(
                    text("link.bar"),
                    () -> IntStream.range(0, returns.size())
                            .boxed()
                            .min(Comparator.comparingDouble(path -> Math.abs(returns.get(path) - x)))
                            .orElseThrow(),
                    host));
        }
        return isOfAStrategy(result) && chart.x().scale() == Axis.Scale.NAMES
                ? Optional.of(Controls.action(
                        text("link.cell"),
                        () -> GridSettings.ofCell(result, chart, x, y).ifPresent(settings -> backtest(settings, host))))
                : Optional.empty();
    }

    /** Only a strategy has a fill. */
    private static boolean isOfAStrategy(Result result) {
        return result.analysis().equals("optimize") && result.parameters().containsKey("fill");
    }

    private static Action future(String hint, IntSupplier path, Host host) {
        return Controls.action(
                hint,
                () -> host.show(
                        host.item(), FuturesView.class, view -> ((Chooser) view).show(path.getAsInt(), any -> {})));
    }

    /** A saved bundle has no real history, so there the setting is tested on its futures. */
    private static void backtest(Map<String, String> chosen, Host host) {
        Item search = host.item();
        boolean futures =
                host.data().filter(data -> data.kind() == Dataset.Kind.BUNDLE).isPresent();
        Map<String, String> options = new LinkedHashMap<>(search.arguments().asText());
        options.keySet()
                .removeIf(name -> !RuleLanguage.options().contains(name)
                        && Job.inputParameters().stream()
                                .noneMatch(common -> common.name().equals(name)));
        options.remove("transform");
        Map<String, String> settings = new LinkedHashMap<>();
        GridSettings.pairs(options.getOrDefault("set", ""))
                .forEach((name, value) ->
                        settings.put(name.toLowerCase(Locale.ROOT).replace('_', '-'), value));
        settings.putAll(chosen);
        options.put("set", joined(settings, "; "));
        String name = text("link.name", futures ? text("link.test") : text("link.backtest"), joined(chosen, ", "));
        host.begin(
                        name,
                        futures ? "test" : "backtest",
                        search.inputs().get(0),
                        Arguments.none().with(options))
                .ifPresent(study -> {
                    if (!futures) {
                        host.show(study, TradesView.class, any -> {});
                        Dialogs.status(text("link.inSample"));
                    }
                });
    }

    private static String joined(Map<String, String> settings, String between) {
        return settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(between));
    }
}
