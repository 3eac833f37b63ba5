package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Job;
import org.nonstat.api.Series;

class RisesTest {
    @Test
    void risesAreCounted() {
        Dataset data = Dataset.builder("data", Dataset.Kind.TABLE)
                .series(List.of(Series.of("x", 1, 3, 2, 5)))
                .build();
        assertEquals(2L, Job.of(new Rises(), data, Arguments.none()).run(Context.create()).summary().get("rises"));
    }
}
