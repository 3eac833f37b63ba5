package org.nonstat.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** 64 columns × 690,000 rows of text. */
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class Reading extends Timed {
    private final Path file = Fixtures.text();

    @Benchmark
    public Dataset nonstat() {
        return Datasets.read(Source.of(file), Arguments.none(), ONE_THREAD);
    }

    @Benchmark
    public double[][] fastCsvAndParseDouble() throws IOException {
        double[][] columns = new double[Fixtures.CHANNELS][Fixtures.TEXT_ROWS];
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(file)) {
            rows.skipLines(1);
            int row = 0;
            for (CsvRecord record : rows) {
                for (int c = 0; c < columns.length; c++) {
                    columns[c][row] = Double.parseDouble(record.getField(c));
                }
                row++;
            }
        }
        return columns;
    }
}
