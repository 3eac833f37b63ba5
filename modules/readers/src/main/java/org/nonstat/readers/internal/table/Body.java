package org.nonstat.readers.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;

/** One pass over the rows of a table. It sorts cells into columns, and counts all that it cannot use. */
final class Body {
    private static final int MOST_LINES_IN_A_CELL = 50;
    private final Layout layout;
    private final boolean sparse;
    private final @Nullable TimeColumn time;
    private final NumberColumn[] numbers;
    private final List<TextColumn> texts = new ArrayList<>();
    private final NumberCell cells = new NumberCell();
    private final Tally skipped = new Tally();
    private final Tally hollow = new Tally();
    private final Tally shortRows = new Tally();

    /** A short row is held until another follows: the last one of a file is cut, and its last number may be too. */
    private @Nullable Row heldBack;

    private @Nullable Row heldHollow;
    private int hollowInARow;
    private int blanksInARow;

    private int rows;
    private final boolean blanksAreValues;

    Body(Layout layout, boolean sparse, Arguments arguments, IntUnaryOperator markOfColumn) {
        this.layout = layout;
        this.sparse = sparse;
        this.time = new TimeColumns(layout, arguments).find().orElse(null);
        List<NumberColumn> numeric = new ArrayList<>();
        for (int column = 0; column < layout.width(); column++) {
            if (time != null && time.columns().contains(column)) {
                continue;
            }
            if (layout.type(column) == CellType.NUMBER || layout.type(column) == CellType.MISSING) {
                numeric.add(new NumberColumn(column, (char) markOfColumn.applyAsInt(column)));
            } else {
                texts.add(new TextColumn(column));
            }
        }
        numbers = numeric.toArray(NumberColumn[]::new);
        List<Row> data = layout.data();
        // In a single column a blank line is an empty cell, unless the whole file is double-spaced.
        blanksAreValues = layout.width() == 1
                && IntStream.range(1, data.size())
                        .anyMatch(i -> data.get(i).line() == data.get(i - 1).line() + 1);
    }

    void add(Row row) {
        if (row.quotedLines() > MOST_LINES_IN_A_CELL
                || (row.quotedLines() > 0
                        && row.line() >= layout.firstLine()
                        && row.size() < layout.rowWidth()
                        && !sparse)) {
            throw NonstatException.badData(
                            "a quotation mark is not closed, so the rows after it cannot be told apart",
                            "Close it or remove it")
                    .atLine(row.line());
        }
        if (row.line() < layout.firstLine() || row.isComment()) {
            return;
        }
        if (row.isEmpty(0) && row.used() == 0) {
            blanksInARow++;
            heldHollow = hollowInARow == 0 && row.size() > 1 ? row.copy() : heldHollow;
            hollowInARow += row.size() > 1 ? 1 : 0;
            return;
        }
        releaseHeld();
        if (row.size() < layout.rowWidth() && !sparse) {
            heldBack = row.copy();
        } else {
            take(row);
        }
    }

    /** Blank and short rows count only once a full one follows them. */
    private void releaseHeld() {
        Row held = heldBack;
        if (held != null) {
            heldBack = null;
            if (take(held)) {
                shortRows.add(held, 0);
            }
        }
        for (; blanksInARow > 0; blanksInARow--) {
            if (blanksAreValues) {
                store(new Row());
            }
        }
        for (; hollowInARow > 0; hollowInARow--) {
            hollow.add(requireNonNull(heldHollow), 0);
        }
    }

    private boolean take(Row row) {
        boolean usable = time != null ? time.add(row) : isValues(row);
        if (!usable) {
            skipped.add(row, time != null ? time.columns().get(0) : 0);
            return false;
        }
        if (row.size() > layout.width()
                && row.used() > layout.width()
                && layout.type(layout.width() - 1) != CellType.TEXT
                && !row.get(layout.width()).startsWith("#")) {
            throw NonstatException.badData(
                            "the row has " + row.used() + " fields where the others have " + layout.width()
                                    + ", so its values cannot be placed",
                            "Correct the row, or check --separator")
                    .atLine(row.line());
        }
        store(row);
        return true;
    }

    /** Without times, a row is data if it has a number, or nothing but marks of missing values. */
    private boolean isValues(Row row) {
        if (layout.width() == 1
                || layout.type(0) != CellType.NUMBER
                || !Double.isNaN(cells.parseEither(row, 0))
                || CellType.isMissing(row.get(0))) {
            return layout.type(0) == CellType.NUMBER
                    || Arrays.stream(numbers)
                            .anyMatch(column -> !Double.isNaN(cells.parseEither(row, column.index()))
                                    || CellType.isMissing(row.get(column.index())));
        }
        return false;
    }

    private void store(Row row) {
        if (++rows > Limits.ROWS) {
            throw Limits.exceeded("the table has", Limits.ROWS, "rows");
        }
        for (NumberColumn column : numbers) {
            column.add(row, cells);
        }
        for (TextColumn column : texts) {
            column.add(row);
        }
    }

    int rows() {
        return rows;
    }

    Optional<TimeColumn> time() {
        return Optional.ofNullable(time);
    }

    List<NumberColumn> numbers() {
        return List.of(numbers);
    }

    List<TextColumn> texts() {
        return texts;
    }

    void warn(Dataset.Builder dataset) {
        if (skipped.count() > 0) {
            dataset.warning("Left out " + Words.count(skipped.count(), "row")
                    + (time == null ? " of text " : " with no readable time ") + skipped.first() + ".");
        }
        if (hollow.count() > 0) {
            dataset.warning("Left out " + Words.count(hollow.count(), "empty row") + " " + hollow.first() + ".");
        }
        if (shortRows.count() > 0) {
            dataset.warning("Too few fields in " + Words.count(shortRows.count(), "row") + " " + shortRows.first()
                    + "; the rest count as missing.");
        }
        if (heldBack != null) {
            dataset.warning("Left out 1 row, the last (line " + heldBack.line() + "): it is cut short.");
        }
    }
}
