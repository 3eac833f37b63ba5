package org.nonstat.recording.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;

class TracesTest {
    private static Series sine(String name, double rate, double hertz, double offset) {
        int size = (int) (20 * rate);
        return Series.of(
                        name,
                        Values.computed(size, i -> offset + Math.sin(2 * Math.PI * hertz * i / rate)),
                        Timeline.regular(size, Clock.ELAPSED, 0, rate))
                .withUnit("uV");
    }

    private static Traces of(Setting setting, Series... channels) {
        Dataset data = Jobs.dataset(Dataset.Kind.RECORDING, channels);
        return Traces.empty(data).with(data, setting, Context.create());
    }

    private static double amplitude(Channel channel) {
        return channel.series().tail(channel.series().size() / 4).values().stream()
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    @Test
    void aSlowChannelTakesWhatItCanOfAFilterAndIsLeftOutOfAnAnalysis() {
        Traces traces = of(
                Setting.NONE.withBand(1, 40).withNotch(50),
                sine("hum", 250, 50, 9),
                sine("alpha", 250, 10, 9),
                sine("slow", 20, 5, 9));

        assertThat(traces.shown().stream().mapToDouble(TracesTest::amplitude).toArray())
                .containsExactly(new double[] {0, 1, 1}, within(0.15));
        assertThat(traces.sources()).containsExactly("hum", "alpha");
        assertThat(traces.spared()).isEqualTo(1);
        assertThat(traces.setting().arguments().asText()).isEqualTo(Map.of("band", "1:40", "notch", "50"));
    }

    @Test
    void aHiddenChannelLeavesTheAverage() {
        Traces traces = of(
                Setting.NONE.withMontage(Setting.AVERAGE).hiding(Set.of("bad")),
                sine("a", 100, 0, 1),
                sine("bad", 100, 0, 1000),
                sine("b", 100, 0, 3),
                sine("other rate", 50, 0, 7));

        assertThat(traces.shown())
                .extracting(Channel::name, channel -> channel.series().get(5))
                .containsExactly(tuple("a", -1.0), tuple("b", 1.0), tuple("other rate", 7.0));
    }

    @Test
    void aBipolarMontageHasThePairsThatAreThereUnderEitherName() {
        assertThat(Montages.LONGITUDINAL.pairs(Stream.of("EEG Fp1-Ref", "F7..", "T7", "O1", "Cz", "Pz")
                        .map(name -> sine(name, 100, 1, 0))
                        .toList()))
                .isEqualTo("Fp1-F7,F7-T7,Cz-Pz");
    }

    @Test
    void likeChannelsShareAScaleAndAFarLargerOneHasItsOwn() {
        Series base = sine("a", 100, 3, 0);
        IntFunction<Series> times = factor -> base.withName("x" + factor)
                .with(Values.computed(base.size(), i -> factor * base.get(i)), base.timeline());
        List<Channel> shown = of(
                        Setting.NONE,
                        times.apply(1),
                        times.apply(2),
                        times.apply(2).withName("again"),
                        times.apply(500))
                .shown();

        assertThat(shown.stream().mapToDouble(Channel::spread).toArray())
                .containsExactly(new double[] {4, 4, 4, 1000}, within(3.0));
        assertThat(shown).extracting(Channel::common).containsExactly(true, true, true, false);
        assertThat(shown.get(0).spread()).isEqualTo(shown.get(1).spread());
    }

    @Test
    void aSettingComesBackAsItWasKept() {
        Setting setting = new Setting(0.5, Double.POSITIVE_INFINITY, 60, "A-B", Set.of("x, y", "z"));
        Properties state = new Properties();
        setting.store(state);

        assertThat(Setting.recall(state)).isEqualTo(setting);
    }

    @Test
    void theScalesOnOfferSuitTheData() {
        TimeAxis axis = of(Setting.NONE, sine("a", 100, 1, 0)).axis();

        assertThat(axis.pages()).containsExactly(1e6, 2e6, 5e6, 10e6);
        assertThat(List.of(
                        axis.spell(4.2e6, 1e5), axis.spell(59.96e6, 1e5), axis.spell(65e6, 1e6), axis.position(4.25e6)))
                .containsExactly("0:04.2", "1:00.0", "1:05", "4.25s");
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void aPlaceIsReadBackFromItsTextOnEveryClock(Clock clock) {
        Timeline times = (clock == Clock.NONE
                        ? Timeline.indexed(500)
                        : Timeline.regular(
                                500,
                                clock,
                                clock.hasDates() ? 18_000 * Clock.DAY : 0,
                                clock == Clock.DATE ? 1 / 86_400.0 : 0.1))
                .slice(100, 500);
        TimeAxis axis =
                TimeAxis.of(Jobs.dataset(Dataset.Kind.TABLE, Series.of("x", Values.computed(400, i -> i), times)));

        for (int index : new int[] {0, 7, 399, 400}) {
            double place = axis.place(times, index);
            assertThat(axis.parse(axis.position(place))).hasValue(place);
            assertThat(axis.parse(axis.row(place))).hasValue(place);
        }
    }
}
