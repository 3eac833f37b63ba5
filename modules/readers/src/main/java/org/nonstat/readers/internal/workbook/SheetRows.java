package org.nonstat.readers.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Sheet;
import org.nonstat.api.Context;
import org.nonstat.readers.internal.Limits;
import org.nonstat.readers.internal.table.CellType;
import org.nonstat.readers.internal.table.Row;
import org.nonstat.readers.internal.table.Rows;

/** The rows of a sheet, streamed anew for each pass. */
final class SheetRows implements Rows {
    private static final int SAMPLE_ROWS = 1000;

    private final Sheet sheet;
    private final WorkbookCells cells;
    private final Context context;
    private final List<Row> sample = new ArrayList<>();

    /** The empty columns to the left of the table. */
    private int margin;

    SheetRows(Sheet sheet, WorkbookCells cells, Context context) throws IOException {
        this.sheet = sheet;
        this.cells = cells;
        this.context = context;
        read(SAMPLE_ROWS, row -> sample.add(row.copy()));
        margin = sample.stream()
                .filter(row -> Arrays.stream(CellType.of(row)).anyMatch(CellType::isData))
                .mapToInt(row -> IntStream.range(0, row.size())
                        .filter(cell -> row.length(cell) > 0)
                        .findFirst()
                        .orElse(0))
                .min()
                .orElse(0);
        if (margin > 0) {
            sample.clear();
            read(SAMPLE_ROWS, row -> sample.add(row.copy()));
        }
    }

    String name() {
        return sheet.getName();
    }

    /** The number of sampled rows that hold a number. */
    long numericRows() {
        return sample.stream()
                .filter(row -> List.of(CellType.of(row)).contains(CellType.NUMBER))
                .count();
    }

    private void read(long most, Consumer<Row> action) throws IOException {
        Row row = new Row();
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.limit(most).forEach(stored -> {
                context.checkCancelled();
                // A sheet leaves its empty rows out, and in a single column they are missing values.
                for (long line = row.line() + 1; line < Math.min(stored.getRowNum(), Limits.SHEET_ROWS); line++) {
                    row.start(line);
                    action.accept(row);
                }
                row.start(stored.getRowNum());
                int used = stored.getCellCount();
                while (used > 0 && cells.text(stored.getCell(used - 1)).isEmpty()) {
                    used--;
                }
                for (int column = margin; column < used; column++) {
                    row.add(cells.text(stored.getCell(column)));
                }
                action.accept(row);
            });
        }
    }

    @Override
    public List<Row> sample() {
        return sample;
    }

    @Override
    public void forEach(Consumer<Row> action) throws IOException {
        read(Long.MAX_VALUE, action);
    }

    @Override
    public boolean hintsAtDecimalComma() {
        return false;
    }

    @Override
    public boolean isSparse() {
        return true;
    }
}
