package org.nonstat.readers.internal.table;

import java.util.Arrays;
import org.nonstat.readers.internal.Limits;

/** The cells of one row, trimmed, in a buffer that is used again for the next. */
public final class Row {
    private char[] text = new char[256];
    private int[] ends = new int[16];
    private int size;
    private long line;
    private int quotedLines;

    public void start(long lineNumber) {
        line = lineNumber;
        size = 0;
        quotedLines = 0;
    }

    /** Counts the line ends in a quoted cell: a stray quotation mark swallows the rows after it. */
    public void noteQuotation(char[] source, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            quotedLines += source[i] == '\n' ? 1 : 0;
        }
    }

    int quotedLines() {
        return quotedLines;
    }

    public void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    public void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (to > from && isSpace(source[to - 1])) {
            to--;
        }
        int start = from(size);
        if (size == ends.length) {
            if (size >= Limits.COLUMNS) {
                throw Limits.exceeded("the row has", Limits.COLUMNS, "columns").atLine(line);
            }
            ends = Arrays.copyOf(ends, Math.min(Limits.COLUMNS, 2 * size));
        }
        if (start + to - from > text.length) {
            if (start + to - from > Limits.LINE_CHARACTERS) {
                throw Limits.exceeded("the line has", Limits.LINE_CHARACTERS, "characters")
                        .atLine(line);
            }
            text = Arrays.copyOf(text, Math.min(Limits.LINE_CHARACTERS, 2 * (start + to - from)));
        }
        System.arraycopy(source, from, text, start, to - from);
        ends[size++] = start + to - from;
    }

    /** Spaces of every width, stray byte-order marks and control characters. */
    static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x200E));
    }

    public Row copy() {
        Row copy = new Row();
        copy.text = Arrays.copyOf(text, from(size));
        copy.ends = Arrays.copyOf(ends, size);
        copy.size = size;
        copy.line = line;
        return copy;
    }

    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    public int used() {
        int used = size;
        while (used > 0 && isEmpty(used - 1)) {
            used--;
        }
        return used;
    }

    char[] text() {
        return text;
    }

    /** A cell past the end of the row is empty. */
    int from(int cell) {
        return cell == 0 || size == 0 ? 0 : ends[Math.min(cell, size) - 1];
    }

    int to(int cell) {
        return size == 0 ? 0 : ends[Math.min(cell, size - 1)];
    }

    boolean isEmpty(int cell) {
        return from(cell) == to(cell);
    }

    public int length(int cell) {
        return to(cell) - from(cell);
    }

    public String get(int cell) {
        return new String(text, from(cell), length(cell));
    }

    /** The cell without the apostrophe that keeps a spreadsheet from running it as a formula. */
    String label(int cell) {
        String label = get(cell);
        return label.length() > 1 && label.charAt(0) == '\'' && "=+-@'".indexOf(label.charAt(1)) >= 0
                ? label.substring(1)
                : label;
    }

    /** Whether it begins with #, % or //. A spreadsheet's #N/A is a cell, not a comment. */
    public boolean isComment() {
        if (isEmpty(0)) {
            return false;
        }
        return text[0] == '%'
                || (text[0] == '#' && !CellType.isMissing(get(0)))
                || (text[0] == '/' && length(0) > 1 && text[1] == '/');
    }
}
