package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Result;

class PercentageTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "test | fee 0.07% & stop-loss 2% & size 50% | fee 0.0007 & stop-loss 0.02 & size 0.5",
                "test | fee 0.07% & set fee=0.07%; threshold=0.01% | set fee=0.0007; threshold=0.0001",
                "optimize | set fee=0.01%:0.05%:0.01% | set fee=0.0001:0.0005:0.0001",
                "optimize | set threshold=0,0.01% & holdout 30% | set threshold=0,0.0001 & holdout 0.3",
                "stress | set trend=-0.1%,0.1%; stop-loss=1%,2% | set trend=-0.001,0.001; stop-loss=0.01,0.02"
            })
    void aPercentageGivesWhatItsFractionDoes(String id, String percentages, String fractions) {
        Result found = Commands.run(id, ("functional trend-follower & " + percentages).split(" & ", -1));
        Result expected = Commands.run(id, ("functional trend-follower & " + fractions).split(" & ", -1));
        assertThat(found.summary()).isEqualTo(expected.summary());
        String first = expected.tables().get(0).columns().get(1);
        assertThat(Commands.column(found.tables().get(0), first))
                .isEqualTo(Commands.column(expected.tables().get(0), first));
    }
}
