package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ContextTest {

    @Test
    void aPartFillsItsShareOfTheProgressAndResultsKeepTheirOrder() {
        List<Double> heard = new ArrayList<>();
        List<Result> news = new ArrayList<>();
        Context part = Context.create()
                .withThreads(1)
                .withAudience(news::add)
                .withProgress((task, fraction) -> heard.add(fraction))
                .part("Half", 0.5, 0.5);
        assertThat(part.map("", 2, i -> 10 * i)).containsExactly(0, 10);
        part.progress("", 0.1);
        part.announce(Result.builder().build());
        assertThat(heard).containsExactly(0.5, 0.75, 1.0, 1.0);
        assertThat(news).hasSize(1);
    }

    @Test
    void randomNumbersDependOnSeedPurposeAndIndexAlone() {
        IntFunction<List<Long>> draws = threads -> {
            Context context = Context.create().withThreads(threads);
            return context.map("", 100, i -> context.random("a", i).nextLong());
        };
        assertThat(draws.apply(1)).isEqualTo(draws.apply(7)).doesNotHaveDuplicates();
        assertThat(List.of(
                        Context.create().random("a", 0).nextLong(),
                        Context.create().random("b", 0).nextLong(),
                        Context.create().withSeed(2).random("a", 0).nextLong()))
                .doesNotHaveDuplicates();
    }

    @Test
    void theLowestFailureIsThrownAtAnyThreadCount() {
        for (int threads = 1; threads <= 8; threads++) {
            Context context = Context.create().withThreads(threads);
            assertThatThrownBy(() -> context.forEach("", 1000, i -> {
                        if (i >= 37) {
                            throw new IllegalStateException("at " + i);
                        }
                    }))
                    .hasMessage("at 37");
        }
    }

    @Test
    void cancellingStopsALoopOnADerivedContext() {
        Context base = Context.create();
        AtomicInteger runs = new AtomicInteger();
        assertThatThrownBy(() -> base.withThreads(1).forEach("", 1000, i -> {
                    if (runs.incrementAndGet() == 5) {
                        base.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(runs).hasValue(5);
    }
}
