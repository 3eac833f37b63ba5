package org.nonstat.readers.internal.table;

/** The numbers of one column under an assumed decimal mark, with the evidence for and against that mark. */
final class NumberColumn {
    private final int index;
    private final char mark;
    private final Doubles values = new Doubles();
    private final Tally doubtful = new Tally();
    private final Tally unreadable = new Tally();
    private int present;
    private int forMark;
    private int forOther;

    NumberColumn(int index, char mark) {
        this.index = index;
        this.mark = mark;
    }

    void add(Row row, NumberCell cells) {
        double value = cells.parse(row, index, mark);
        values.add(value);
        if (!Double.isNaN(value)) {
            present++;
            if (cells.evidence() == NumberCell.Evidence.FIRM) {
                forMark++;
            } else if (cells.evidence() == NumberCell.Evidence.DOUBTFUL) {
                doubtful.add(row, index);
            }
        } else if (!row.isEmpty(index) && !CellType.isMissing(row.get(index))) {
            unreadable.add(row, index);
            forOther += Double.isNaN(cells.parse(row, index, NumberCell.otherMark(mark))) ? 0 : 1;
        }
    }

    int index() {
        return index;
    }

    char mark() {
        return mark;
    }

    Doubles values() {
        return values;
    }

    int present() {
        return present;
    }

    Tally doubtful() {
        return doubtful;
    }

    Tally unreadable() {
        return unreadable;
    }

    /** The number of cells that can only be read with a dot, less those that can only be read with a comma. */
    int leaningToDot() {
        return mark == '.' ? forMark - forOther : forOther - forMark;
    }

    boolean hasEvidence() {
        return forMark + forOther > 0;
    }
}
