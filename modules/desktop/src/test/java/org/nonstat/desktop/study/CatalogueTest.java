package org.nonstat.desktop.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;

class CatalogueTest {

    private static List<String> found(String query) {
        return Catalogue.search(
                        Extensions.all(Analysis.class).stream()
                                .map(Analysis::descriptor)
                                .toList(),
                        query)
                .stream()
                .map(Descriptor::id)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "backtest, backtest",
        "Backtesting, backtest",
        "optimise, optimize",
        "optimization, optimize",
        "recognize, recognize",
        "change, changepoints",
        "change points, changepoints",
        "seizure, detect",
        "monte carlo, generate",
        "band-pass, filter",
        "histo, histogram",
        "test, test"
    })
    void theUsersWordsFindTheirAnalysisFirst(String query, String id) {
        assertThat(found(query)).first().isEqualTo(id);
    }

    @Test
    void aStrategysNameFindsTheAnalysesThatTradeIt() {
        assertThat(found("moving average cross"))
                .contains("backtest", "optimize")
                .doesNotContain("histogram");
        assertThat(found("xylophone")).isEmpty();
    }
}
