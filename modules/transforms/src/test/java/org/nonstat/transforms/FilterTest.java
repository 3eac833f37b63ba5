package org.nonstat.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;

class FilterTest {
    private static final double RATE = 250;
    private static final int SIZE = 10_000;
    private static final Timeline TIMES = Timeline.regular(SIZE, Clock.ELAPSED, 0, RATE);
    private static final Filter USUAL = Filter.none().withBand(1, 40).withNotch(50);

    private static Series channel(String name, IntToDoubleFunction value) {
        return Series.of(name, Values.computed(SIZE, value), TIMES);
    }

    private static Series noise(String name) {
        double[] values =
                new SplittableRandom(name.hashCode()).doubles(SIZE, 500, 600).toArray();
        return channel(name, i -> values[i]);
    }

    private static Series through(Filter filter, Series channel) {
        return filter.apply(List.of(channel)).get(0);
    }

    /** The amplitude that a sine of whole cycles a second has once the filter has settled. */
    private static double kept(Filter filter, double hertz) {
        Series late = through(filter, channel("x", i -> Math.sin(2 * Math.PI * hertz * i / RATE)))
                .tail(1000);
        return Math.sqrt(2 * late.values().stream().map(x -> x * x).average().orElseThrow());
    }

    private static double warped(double hertz) {
        return Math.tan(Math.PI * hertz / RATE);
    }

    /** |H|² = 1 / (1 + Ω⁸), where Ω is the frequency of the low-pass prototype. */
    @ParameterizedTest
    @CsvSource({"1, 40", "8, 12", "0, 30", "5, Infinity", "2, 120"})
    void sinesKeepWhatButterworthSays(double low, double high) {
        Filter filter = Filter.none().withBand(low, high);
        for (double hertz : new double[] {1, 2, 5, 8, 10, 12, 30, 40, 60, 120}) {
            double w = warped(hertz);
            double prototype = Double.isInfinite(high)
                    ? warped(low) / w
                    : (w * w - warped(low) * warped(high)) / (w * (warped(high) - warped(low)));
            double gain = 1 / Math.sqrt(1 + Math.pow(prototype, 8));
            assertThat(kept(filter, hertz)).as(hertz + " Hz").isCloseTo(gain, within(1e-6));
            assertThat(filter.gains(Values.of(hertz), RATE).get(0)).isCloseTo(gain, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"50, 49", "100, 98"})
    void aNotchTakesItsFrequencyWhollyAndLittleElse(double centre, double edge) {
        Filter notch = Filter.none().withNotch(centre);
        assertThat(kept(notch, centre)).isLessThan(1e-9);
        assertThat(kept(notch, edge)).isCloseTo(Math.sqrt(0.5), within(1e-6));
        assertThat(kept(notch, 10)).isCloseTo(1, within(1e-5));
    }

    /** From SciPy 1.17: sosfilt(sos, x, zi=sosfilt_zi(sos) * x[0]), with butter(4, …), or butter(2, …) for the notch. */
    @ParameterizedTest
    @CsvSource({
        "band=1:40, 7.999683274, 21.35515124, 0.4941896005",
        "band=0.5:, 69.41149006, -60.19905638, 32.41981353",
        "band=:30, 53.95019754, 104.5279995, 89.39662768",
        "band=8:12Hz, 0.003378878314, -6.615403689, 1.178638326",
        "notch=50, 119.3117239, 61.65842796, 123.5515999"
    })
    void valuesAreThoseOfSciPy(String option, double third, double hundredth, double late) {
        Dataset data = Jobs.dataset(Dataset.Kind.RECORDING, channel("x", i -> 50 + (7L * i * i + 3 * i) % 101));
        Series made = Jobs.run("filter", option, data).derived().orElseThrow().main();
        assertThat(new double[] {made.get(3), made.get(100), made.get(5000)})
                .containsExactly(new double[] {third, hundredth, late}, within(1e-6));
    }

    @Test
    void anOffsetMakesNoJump() {
        assertThat(through(USUAL, channel("x", i -> 1e6)).toArray()).containsOnly(0);
        assertThat(through(Filter.none().withBand(0, 30), channel("x", i -> 1e6))
                        .toArray())
                .containsOnly(1e6);
    }

    @Test
    void noValueDependsOnALaterOne() {
        Series x = noise("x");
        assertThat(through(USUAL, channel("x", i -> i < 5000 ? x.get(i) : 0))
                        .slice(0, 5000)
                        .toArray())
                .containsExactly(through(USUAL, x).slice(0, 5000).toArray());
    }

    @Test
    void anyOrderOfReadingGivesTheSameValuesAndReadsLittle() {
        Series x = noise("x");
        double[] inOrder = through(USUAL, x).toArray();
        AtomicInteger reads = new AtomicInteger();
        Series lazy = through(USUAL, channel("x", i -> reads.incrementAndGet() * 0 + x.get(i)));
        assertThat(reads).hasValue(0);
        assertThat(lazy.get(SIZE - 1)).isEqualTo(inOrder[SIZE - 1]);
        reads.set(0);
        assertThat(lazy.get(5000)).isEqualTo(inOrder[5000]);
        assertThat(reads.get()).isLessThan(5000);
        assertThat(new SplittableRandom(1).ints(200, 0, SIZE).parallel().allMatch(i -> lazy.get(i) == inOrder[i]))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"4096", "5000"})
    void itStartsAnewAfterAGapAJumpOfTheClockOrAMissingValue(int at) {
        Series x = noise("x");
        long later = 3600 * Clock.SECOND;
        Series holed = channel("x", i -> i == at - 1 ? Double.NaN : x.get(i));
        long[] stamps = IntStream.range(0, SIZE)
                .mapToLong(i -> TIMES.time(i) + (i < at ? 0 : later))
                .toArray();
        double[] fresh = through(USUAL, x.slice(at, SIZE)).toArray();
        for (Series broken : List.of(
                holed,
                holed.withoutMissing(),
                x.with(x.values(), Timeline.stamped(Clock.ELAPSED, stamps)),
                x.with(
                        x.values(),
                        Timeline.interrupted(SIZE, Clock.ELAPSED, RATE, new int[] {0, at}, new long[] {0, later})))) {
            assertThat(through(USUAL, broken).tail(SIZE - at).toArray()).containsExactly(fresh);
        }
        assertThat(through(USUAL, holed).get(at - 1)).isNaN();
    }

    @Test
    void aStreamGivesTheValuesOfTheWhole() {
        Series b = noise("b");
        List<Series> all = List.of(noise("a"), channel("b", i -> i == 699 ? Double.NaN : b.get(i)), noise("c"));
        Filter filter = USUAL.withAverageReference();
        Series whole = filter.apply(all).get(2);
        LiveFilter bySample = filter.start(all);
        assertThat(IntStream.range(0, SIZE)
                        .mapToDouble(i -> bySample.next(all.stream()
                                .mapToDouble(one -> one.get(i))
                                .toArray())[2])
                        .toArray())
                .containsExactly(whole.toArray());
        bySample.restart();
        assertThat(bySample.next(1, 2, 9)).containsOnly(0);

        LiveFilter byPiece = filter.start(all);
        List<Double> pieces = new ArrayList<>();
        IntStream.range(0, SIZE / 100)
                .forEach(k -> byPiece
                        .next(all.stream()
                                .map(one -> one.slice(100 * k, 100 * k + 100).withoutMissing())
                                .toList())
                        .get(2)
                        .values()
                        .stream()
                        .forEach(pieces::add));
        assertThat(pieces)
                .isEqualTo(whole.withoutMissing().values().stream().boxed().toList());
    }

    private static List<Series> named(String names) {
        String[] each = names.split(";", -1);
        return IntStream.range(0, each.length)
                .mapToObj(k -> channel(each[k], i -> Math.pow(10, k)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Fp1;F7;T3, F7-T3, -90",
        "Fp1.;F7..;T3.., fp1-F7, -9",
        "EEG Fp1-Ref;EEG F7-Ref, F7-Fp1, 9",
        "EEG Fp1-Ref;EEG F7-Ref, EEG F7-Ref-EEG Fp1-Ref, 9",
        "FP1-F7;F7-T7, F7-T7, 10",
        "A;A-B;B-C;C, A-B - C, -990"
    })
    void aDerivationIsOneChannelLessAnother(String names, String derivation, double value) {
        assertThat(Filter.none().withBipolar(List.of(derivation)).apply(named(names)))
                .singleElement()
                .matches(made -> made.name().equals(derivation) && made.last() == value);
    }

    @ParameterizedTest
    @CsvSource({
        "A;A-B;B-C;C, A-B-C, more than one way",
        "A;B, A-Z, no signal 'Z'",
        "A;B, Y-Z, not two",
        "A;B, A-a, itself"
    })
    void aDerivationThatIsNotPlainIsRefused(String names, String derivation, String said) {
        assertThatThrownBy(() -> Filter.none().withBipolar(List.of(derivation)).apply(named(names)))
                .hasMessageContaining(said);
    }

    @ParameterizedTest
    @CsvSource({"montage=average, a, -36", "montage=c-a, c-a, 99"})
    void whatIsNoSignalPassesUntouched(String option, String name, double value) {
        Series counter = channel("n", i -> i).withRole(Series.Role.ROW_NUMBER);
        Series status = channel("Status", i -> i % 500 == 100 ? 255 : 0);
        Dataset data = Dataset.builder("eeg", Dataset.Kind.RECORDING)
                .series(Stream.concat(Stream.of(counter, status), named("a;b;c").stream())
                        .toList())
                .events(List.of(Event.of(0, 0, "rest")))
                .build();
        Result result = Jobs.run("filter", option + " band=:40 notch=50,100", data);
        Dataset made = result.derived().orElseThrow();
        assertThat(made.series(name).last()).isEqualTo(value);
        assertThat(made.series("n").toArray()).containsExactly(counter.toArray());
        assertThat(made.series("Status").toArray()).containsExactly(status.toArray());
        assertThat(made.events()).isEqualTo(data.events());
        assertThat(result.headline()).contains("a low-pass at 40 Hz and notches at 50 and 100 Hz");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("Left n and Status untouched"));
        assertThat(result.charts().get(0).panels()).hasSize(2);
    }

    @Test
    void aHoleInTheReferenceIsWarnedOf() {
        Dataset data = Jobs.dataset(Dataset.Kind.TABLE, noise("a"), channel("b", i -> i < 3 ? Double.NaN : 0));
        assertThat(Jobs.run("filter", "montage=average", data).warnings())
                .anyMatch(warning -> warning.contains("a is missing in 3 more rows"));
    }

    @ParameterizedTest
    @CsvSource({
        "band=1:125, Nyquist",
        "notch=130, Nyquist",
        "band=0.00001:, too low",
        "band=40:1, lower first",
        "band=:, lower first",
        "notch=0, above 0",
        "montage=a, pairs of channels",
        "montage=average, one rate",
        "montage=a-slow, one rate",
        "montage=a-volts, one unit",
        "montage=average column=a, two signals",
        "band=1:2 column=bare, --rate",
        "'', no filter"
    })
    void whatCannotBeFilteredIsRefused(String options, String said) {
        Dataset data = Jobs.dataset(
                Dataset.Kind.RECORDING,
                noise("a").withUnit("uV"),
                Series.of("slow", Values.of(1, 2), Timeline.regular(2, Clock.ELAPSED, 0, 1)),
                noise("volts").withUnit("V"),
                Series.of("bare", 1, 2, 3));
        assertThatThrownBy(() -> Jobs.run("filter", options, data))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(said);
    }

    @Test
    void theEngineChecksItsOwnSettings() {
        List<Runnable> mistakes = List.of(
                () -> USUAL.withBand(2, 1),
                () -> USUAL.withNotch(-1),
                () -> USUAL.apply(List.of(Series.of("bare", 1, 2))),
                () -> USUAL.apply(List.of()),
                () -> USUAL.start(named("a")).next(1, 2));
        mistakes.forEach(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(NonstatException.class));
        assertThat(Arrays.asList(USUAL, USUAL.start(named("a"))))
                .hasToString("[Filter: 1 to 40 Hz, notch at 50 Hz, Live filter of 1 channel]");
    }
}
