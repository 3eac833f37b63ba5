package org.nonstat.readers.internal.table;

import java.util.List;
import java.util.Optional;

/** Settles dot or comma for each column: by its own cells, else by the other columns, else by custom. */
final class DecimalMarks {
    private final List<NumberColumn> columns;
    private final boolean commaHinted;
    private final long leaningToDot;

    DecimalMarks(List<NumberColumn> columns, boolean commaHinted) {
        this.columns = columns;
        this.commaHinted = commaHinted;
        this.leaningToDot = columns.stream()
                .mapToLong(column -> Integer.signum(column.leaningToDot()))
                .sum();
    }

    char of(NumberColumn column) {
        if (column.hasEvidence()) {
            return column.leaningToDot() >= 0 ? '.' : ',';
        }
        if (column.doubtful().count() == 0) {
            return column.mark();
        }
        if (leaningToDot != 0) {
            return leaningToDot > 0 ? '.' : ',';
        }
        return commaHinted && column.doubtful().example().contains(",") ? ',' : '.';
    }

    boolean confirmAll() {
        return columns.stream().allMatch(column -> of(column) == column.mark());
    }

    /** The warning for numbers such as 1,234 that nothing in the file settles. */
    Optional<String> doubt() {
        return columns.stream()
                .filter(column -> leaningToDot == 0
                        && !column.hasEvidence()
                        && column.doubtful().count() > 0)
                .filter(column -> commaHinted || column.doubtful().example().contains(","))
                .findFirst()
                .map(column -> "Numbers such as " + column.doubtful().example() + " on line "
                        + column.doubtful().line() + " can be read in two ways. The decimal mark was taken to be the "
                        + name(column.mark()) + "; if it is not, add --decimal "
                        + name(NumberCell.otherMark(column.mark())) + ".");
    }

    String guess() {
        return name(columns.stream()
                .filter(column -> column.hasEvidence() || column.doubtful().count() > 0)
                .findFirst()
                .map(NumberColumn::mark)
                .orElse('.'));
    }

    private static String name(char mark) {
        return mark == '.' ? "dot" : "comma";
    }
}
