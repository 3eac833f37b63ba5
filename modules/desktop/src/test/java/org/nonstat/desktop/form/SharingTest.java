package org.nonstat.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.desktop.spi.SharedOptions;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

class SharingTest {
    private static final Item DATA = Item.study("data", "", List.of(""), Arguments.none(), 1);
    private final Sharing sharing = new Sharing(
            new SharedOptions() {
                @Override
                public List<String> analyses() {
                    return List.of("backtest", "test", "optimize");
                }

                @Override
                public Set<String> options() {
                    return Set.of("functional", "long", "set", "fee");
                }

                @Override
                public String name(Arguments options) {
                    return options.asText().getOrDefault("functional", "rule");
                }
            },
            SharingTest::form);
    private final Map<String, FormModel> forms = new HashMap<>();
    private Workspace workspace = Workspace.empty().with(DATA);

    private static FormModel form(String analysis) {
        return StudyForm.of(Extensions.get(Analysis.class, analysis));
    }

    private void add(String analysis, Map<String, String> options) {
        Item study = Item.study(
                analysis, analysis, List.of(DATA.id()), Arguments.none().with(options), 1);
        workspace = workspace.shared().isEmpty()
                ? sharing.withNew(workspace, study)
                : sharing.joined(workspace, study, workspace.shared().get(0));
    }

    private Item item(String name) {
        return name.equals("item")
                ? workspace.shared().get(0)
                : workspace.items().stream()
                        .filter(item -> item.name().equals(name))
                        .findFirst()
                        .orElseThrow();
    }

    private Map<String, String> options(String name) {
        return item(name).arguments().asText();
    }

    private void type(String name, String key, String value) {
        Item item = item(name);
        FormModel form = forms.computeIfAbsent(name, any -> item.isShared() ? sharing.form() : form(item.analysis()));
        Field field = form.fields(item.arguments()).stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        workspace = sharing.edited(workspace, item, item.with(form.edit(item.arguments(), field, value), 1));
    }

    @BeforeEach
    void threeStudiesOfACross() {
        add("backtest", Map.of("functional", "ma-cross", "set", "fast=10"));
        add("test", Map.of());
        add("optimize", Map.of());
    }

    @Test
    void aCostOrASettingChangesEverywhereButWhereItIsSearched() {
        String ranges = options("optimize").get("set");
        type("optimize", "fee", "0.001");
        type("test", "set.fast", "12");
        type("test", "paths", "50");
        type("item", "set.shorts", "true");

        Map<String, String> shared = Map.of("functional", "ma-cross", "fee", "0.001", "set", "fast=12; shorts=true");
        assertThat(options("item")).isEqualTo(shared);
        assertThat(options("backtest")).isEqualTo(shared);
        assertThat(options("test")).containsAllEntriesOf(shared).containsEntry("paths", "50");
        assertThat(ranges).matches("fast=\\d+:\\d+:\\d+; slow=\\d+:\\d+:\\d+");
        assertThat(options("optimize")).containsEntry("set", ranges + "; shorts=true");
    }

    @Test
    void aRangeThatIsHalfTypedStaysInItsStudy() {
        List.of("", "5", "5:", "5:9:1").forEach(typed -> type("optimize", "set.fast", typed));

        assertThat(options("backtest")).containsEntry("set", "fast=10");
        assertThat(options("optimize").get("set")).contains("fast=5:9:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"backtest", "optimize", "item"})
    void anotherStrategyTakesTheOldSettingsAwayAndNamesTheItem(String where) {
        type(where, "functional", "breakout");

        Stream.of("item", "backtest", "test")
                .forEach(name -> assertThat(options(name)).isEqualTo(Map.of("functional", "breakout")));
        assertThat(options("optimize").get("set")).matches("length=\\d+:\\d+:\\d+");
        assertThat(item("item").name()).isEqualTo("breakout");
    }

    @Test
    void aNameThatLeavesARuleTakesItsSettingAlongAndBringsItBack() {
        type("backtest", "functional", "");
        type("backtest", "long", "close > sma(n)");
        type("backtest", "set.n", "30");
        type("backtest", "long", "close > sma(20)");
        assertThat(options("test")).isEqualTo(Map.of("long", "close > sma(20)"));

        type("backtest", "long", "close < sma(n)");
        assertThat(options("test")).isEqualTo(Map.of("long", "close < sma(n)", "set", "n=30"));
    }

    @Test
    void aCopyOfItsOwnGoesItsOwnWayUntilItTakesTheOldOneAgain() {
        workspace = sharing.withNew(workspace, item("test"));
        type("test", "set.fast", "7");
        assertThat(options("backtest")).containsEntry("set", "fast=10");
        assertThat(workspace.shared()).extracting(Item::name).containsExactly("ma-cross", "ma-cross 2");

        workspace = sharing.switched(workspace, item("test"), item("item"));
        type("backtest", "set.fast", "11");
        assertThat(options("test")).containsEntry("set", "fast=11");
    }
}
