package org.nonstat.recording.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.desktop.plot.Span;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;

class FindingsTest {
    /** Three channels of 200 s at 50 Hz. From 120 s to 160 s the second stands ten deviations higher. */
    private static final Dataset STEP = Jobs.dataset(
            Dataset.Kind.RECORDING,
            IntStream.range(0, 3)
                    .mapToObj(channel -> {
                        double[] noise = Synthetic.normal(10_000, channel);
                        return Series.of(
                                "c" + channel,
                                Values.computed(
                                        noise.length, i -> noise[i] + (channel == 1 && i >= 6000 && i < 8000 ? 10 : 0)),
                                Timeline.regular(noise.length, Clock.LOCAL, 18_000 * Clock.DAY, 50));
                    })
                    .toArray(Series[]::new));

    private static final TimeAxis AXIS = TimeAxis.of(STEP);

    private static List<Marker> markers(Result result, Marker.Kind kind) {
        assertThat(Findings.hasPlaces(result)).isTrue();
        return new Findings("study", result, STEP, AXIS)
                .markers().stream().filter(marker -> marker.kind() == kind).toList();
    }

    @Test
    void anObviousStepHasItsAlarmAndItsBaselineInPlace() {
        Result result = Jobs.run("detect", "baseline=10s:80s", STEP);

        assertThat(markers(result, Marker.Kind.BASELINE))
                .extracting(Marker::from, Marker::to)
                .containsExactly(tuple(10e6, 80e6));
        assertThat(markers(result, Marker.Kind.ALARM)).singleElement().satisfies(alarm -> {
            assertThat(alarm.from()).isBetween(120e6, 123e6);
            assertThat(alarm.to()).isBetween(160e6, 170e6);
            assertThat(alarm.detail()).isEqualTo("c1");
        });
    }

    @Test
    void theChangesOfACutStandAtTheirTimesInTheWhole() {
        assertThat(markers(Jobs.run("changepoints", "column=c1 from=100s", STEP), Marker.Kind.CHANGE))
                .extracting(Marker::from)
                .containsExactly(120e6, 160e6);
    }

    @Test
    void aStudyOfDataWithRowsOfTheirOwnIsPlacedByItsTimes() {
        Variable place =
                Variable.of("", Quantity.placeOn(Timeline.regular(200, Clock.LOCAL, 18_000 * Clock.DAY, 1)), "");
        Result result = Result.builder()
                .parameter("baseline", "0:50")
                .table(Table.of("changes", 1)
                        .column("series", k -> "c1")
                        .column("index", place, k -> 120)
                        .build())
                .build();

        assertThat(new Findings("study", result, STEP, AXIS).markers())
                .extracting(Marker::kind, Marker::from)
                .containsExactly(tuple(Marker.Kind.CHANGE, 120e6));
    }

    @Test
    void theAlarmOfASlowChannelCountsItsOwnRows() {
        double[] noise = Synthetic.normal(2000, 9);
        Series slow = Series.of(
                "slow",
                Values.computed(2000, i -> noise[i] * (i >= 1500 && i / 50 % 2 == 0 ? 30 : 1)),
                Timeline.regular(2000, Clock.LOCAL, 18_000 * Clock.DAY, 10));
        Dataset both = Jobs.dataset(Dataset.Kind.RECORDING, slow, STEP.main());

        assertThat(new Findings(
                                "study",
                                Jobs.run("monitor", "baseline=0:100s window=5s", both),
                                both,
                                TimeAxis.of(both))
                        .markers())
                .anyMatch(alarm -> alarm.channel().equals("slow") && alarm.from() > 150e6 && alarm.from() < 185e6)
                .anyMatch(baseline -> baseline.kind() == Marker.Kind.BASELINE && baseline.to() == 100e6);
    }

    @Test
    void windowsOfOneStateAreJoinedAndAnAlarmThatIsStillOnRunsToTheEnd() {
        Variable place = Variable.of("", Quantity.placeOn(STEP.main().timeline()), "");
        Result result = Result.builder()
                .table(Table.of("windows", 4)
                        .column("start", place, k -> 50 * k)
                        .column("end", place, k -> 50 * k + 100)
                        .column("state", k -> k < 2 ? "a" : "b")
                        .build())
                .table(Table.of("alarms", 1)
                        .column("series", k -> "c2")
                        .column("start", place, k -> 9000)
                        .column("end", place, k -> null)
                        .build())
                .build();

        assertThat(markers(result, Marker.Kind.STATE))
                .extracting(Marker::label, Marker::from, Marker::to)
                .containsExactly(tuple("a", 0.0, 3e6), tuple("b", 3e6, 5e6));
        assertThat(markers(result, Marker.Kind.ALARM))
                .extracting(Marker::channel, Marker::from, Marker::to)
                .containsExactly(tuple("c2", 180e6, 200e6));
    }

    @Test
    void aTriggerIsAnEventWithoutTheAmplifiersOwnBits() {
        Dataset data = Jobs.dataset(
                Dataset.Kind.RECORDING,
                Series.of(
                        "Status",
                        Values.computed(100, i -> 0x1C0000 + (i >= 60 && i < 62 ? 128 : 0)),
                        Timeline.regular(100, Clock.ELAPSED, 0, 10)));

        assertThat(Markers.ofFile(data, TimeAxis.of(data)))
                .extracting(Marker::label, Marker::from, Marker::to)
                .containsExactly(tuple("Status 128", 6e6, 6.2e6));
    }

    @Test
    void aLongEventIsFoundFromItsMiddleAndEachIsNumberedAmongItsLike() {
        Markers markers = new Markers(List.of(
                Marker.of(Marker.Kind.ANNOTATION, "T1", 50, 51),
                Marker.of(Marker.Kind.ANNOTATION, "night", 0, 100),
                Marker.of(Marker.Kind.ANNOTATION, "T1", 10, 11),
                Marker.of(Marker.Kind.ANNOTATION, "T1", 70, 70)));

        assertThat(markers.within(new Span(40, 60)))
                .extracting(Marker::label, Marker::number)
                .containsExactly(tuple("night", 1), tuple("T1", 2));
    }

    @Test
    void exportedEventsAreReadBackAsTheyWereMarked(@TempDir Path folder) throws IOException {
        List<String> labels = List.of("=1+1", "say \"ah\"", "two, words");
        Path file = Files.writeString(
                folder.resolve("events.tsv"),
                BidsEvents.of(IntStream.range(0, 3)
                        .mapToObj(k -> Marker.of(Marker.Kind.MARK, labels.get(k), 1.5e6 + 1e7 * k, 4e6 + 1e7 * k))
                        .toList()));

        assertThat(file).content().startsWith("onset\tduration\ttrial_type\n1.5\t2.5\t'=1+1\n");
        assertThat(Marks.parse(file.toString()).on(STEP, STEP.main().timeline()))
                .extracting(Stretch::label, Stretch::from, Stretch::to)
                .containsExactly(
                        tuple("=1+1", 75, 200), tuple("say \"ah\"", 575, 700), tuple("two, words", 1075, 1200));
    }
}
