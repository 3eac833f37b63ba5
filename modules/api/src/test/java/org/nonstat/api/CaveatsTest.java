package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaveatsTest {
    private static final Parameter<Caveats> PLACES =
            Parameter.of("places", "X", "", text -> (dataset, timeline) -> List.of(text + " on " + timeline.size()));

    private record Silent(boolean follows) implements Analysis {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("silent", "Says nothing").with(PLACES);
        }

        @Override
        public Intake intake() {
            return Intake.ONE_SERIES.fromSeveralFiles();
        }

        @Override
        public Result run(Input input, Arguments arguments, Context context) {
            if (follows) {
                input.follow(arrivals -> {});
            }
            return Result.builder().build();
        }
    }

    private static Dataset of(int size) {
        return Dataset.builder("data", Dataset.Kind.TABLE)
                .series(List.of(Series.of("x", new double[size])))
                .build();
    }

    private static List<String> warnings(boolean follows, Arguments arguments, Dataset... data) {
        return Job.onDatasets(new Silent(follows), List.of(data), arguments)
                .run(Context.create())
                .warnings();
    }

    @Test
    void aValueIsHeldAgainstTheRangeOfEachFileButNotAgainstAStream() {
        Arguments given = Arguments.none().with("places", "a");
        assertThat(warnings(false, given.with("from", "2"), of(5), of(9))).containsExactly("a on 3", "a on 7");
        assertThat(warnings(true, given, of(5))).containsExactly("a on 0");
        assertThat(warnings(false, Arguments.none(), of(5))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8, true", "9, false", "1970-01-09, true", "1970-01-10, false", "0s, false"})
    void aPositionMayLieOneStepBeforeASeries(String position, boolean before) {
        Timeline fromTheEleventh =
                Timeline.regular(20, Clock.DATE, 0, 1 / 86_400.0).slice(10, 20);
        assertThat(Position.parse(position).isBefore(fromTheEleventh)).isEqualTo(before);
    }
}
