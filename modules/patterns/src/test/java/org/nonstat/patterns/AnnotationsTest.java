package org.nonstat.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;

/** States from the annotations of 100 s at 100 Hz. Each is written as its name, its onset and its duration in seconds. */
class AnnotationsTest {
    private static Result learn(String options, String annotations) {
        List<Event> events = Arrays.stream(annotations.split(";", -1))
                .map(text -> text.strip().split(":", -1))
                .map(parts -> Event.of(
                        Long.parseLong(parts[1]) * Clock.SECOND, Long.parseLong(parts[2]) * Clock.SECOND, parts[0]))
                .toList();
        Series eeg = Series.of(
                "Cz", Values.wrap(Synthetic.normal(10_000, 1)), Timeline.regular(10_000, Clock.ELAPSED, 0, 100));
        return Jobs.run(
                "learn",
                "by=labels keep-outliers=true" + options,
                Jobs.dataset(Dataset.Kind.RECORDING, eeg).toBuilder()
                        .events(events)
                        .build());
    }

    private static List<String> windows(Result learnt) {
        List<String> names = Jobs.texts(learnt.table("patterns"), "name");
        List<String> counts = Jobs.texts(learnt.table("patterns"), "windows");
        return IntStream.range(0, names.size())
                .mapToObj(k -> names.get(k) + " " + counts.get(k))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        W:0:3; W:3:3; W:6:4; N1:10:5            | [W 2, N1 1]          | ''
        open:10:0; closed:40:0; open:90:0       | [open 8, closed 10]  | ''
        sleep:0:100; seizure:20:10              | [sleep 18, seizure 2] | ''
        rest:0:20; task:20:20; BAD_blink:15:10  | [rest 3, task 3]     | BAD_blink' is in no state
        W:0:20; Sleep stage ?:20:80             | [W 4]                | Sleep stage ?' is in no state
        rest:0:20; click:5:0; task:20:20        | [rest 4, task 4]     | 1 mark with no duration
        """)
    void annotationsBecomeStays(String annotations, String windows, String said) {
        Result learnt = learn(" window=5s", annotations);
        assertThat(windows(learnt)).hasToString(windows);
        assertThat(String.join(" ", learnt.warnings())).contains(said);
    }

    @Test
    void theDefaultWindowFitsTheShortestState() {
        Result learnt = learn("", "T0:0:1; T1:1:5; T0:6:1; T2:7:5");
        assertThat(learnt.parameters()).containsEntry("window", 100);
        assertThat(windows(learnt)).containsExactly("T0 2", "T1 5", "T2 5");
    }

    @Test
    void marksOfAnotherRecordingAreRefused() {
        assertThatThrownBy(() -> learn("", "T0:500:10")).hasMessageContaining("no marked stretch lies within");
    }
}
