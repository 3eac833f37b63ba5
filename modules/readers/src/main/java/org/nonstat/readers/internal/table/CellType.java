package org.nonstat.readers.internal.table;

import java.util.Locale;
import java.util.Set;

/** What a cell looks like, taken alone. */
public enum CellType {
    MISSING,
    NUMBER,
    TIME,
    TEXT;

    private static final Set<String> MARKERS = Set.of(
            "", "na", "n/a", "n.a.", "n.a", "<na>", "nan", "-nan", "nat", "nd", "n/d", "null", "none", "nil", "missing",
            "\\n", "-", "--", "---", "–", "—", ".", "..", "...", "?", "#n/a", "#na", "#nv", "н/д", "#н/д", "нд");

    static boolean isMissing(String cell) {
        return cell.length() < 12
                && (MARKERS.contains(cell.toLowerCase(Locale.ROOT))
                        || (cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?"))));
    }

    /** The types of a row's cells. */
    public static CellType[] of(Row row) {
        NumberCell numbers = new NumberCell();
        TimeCell times = new TimeCell();
        CellType[] types = new CellType[row.size()];
        for (int cell = 0; cell < types.length; cell++) {
            if (!Double.isNaN(numbers.parseEither(row, cell))) {
                types[cell] = NUMBER;
            } else if (isMissing(row.get(cell))) {
                types[cell] = MISSING;
            } else {
                types[cell] = times.parse(row, cell) ? TIME : TEXT;
            }
        }
        return types;
    }

    public boolean isData() {
        return this == NUMBER || this == TIME;
    }
}
