package org.nonstat.readers.internal.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.readers.internal.Limits;
import org.nonstat.readers.internal.table.Row;

/** How a line splits into cells. */
record Dialect(char separator, char quote, boolean padded) {
    /** Stands for runs of spaces and tabs. */
    static final char SPACES = ' ';

    /** Stands for a single column. */
    static final char NONE = '\u0001';

    private static final Map<String, Character> NAMES =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", SPACES, "none", NONE);

    static final Parameter<Character> OPTION = Parameter.of(
                    "separator", "CHAR", "What stands between cells: a character, tab, space or none.", text -> {
                        if (!NAMES.containsKey(text) && (text.length() != 1 || "\"\r\n".contains(text))) {
                            throw new IllegalArgumentException(
                                    "one character, or comma, semicolon, tab, space or none");
                        }
                        return NAMES.getOrDefault(text, text.charAt(0));
                    })
            .withTitle("Cell separator")
            .inGroup("Reading")
            .advanced()
            .suggesting("comma", "semicolon", "tab", "space", "none");

    /** The sample shows whether cells are in single quotes, and whether spaces stand around the quotes. */
    static Dialect of(char separator, String sample) {
        char quote = sample.indexOf('"') < 0 && sample.contains("'" + separator + "'") ? '\'' : '"';
        return new Dialect(
                separator,
                quote,
                separator != SPACES
                        && (sample.contains(separator + " " + quote) || sample.contains(quote + " " + separator)));
    }

    String name() {
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue() == separator && entry.getKey().length() > 2)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(String.valueOf(separator));
    }

    /** Passes on each row of a text. */
    @SuppressWarnings(
            "removal") // Title lines such as "Brent" spot price have text after a quote, and nothing replaces that
    // switch yet.
    void split(Reader text, Consumer<Row> action) throws IOException {
        RowHandler handler = new RowHandler(separator == SPACES);
        CsvReader.CsvReaderBuilder csv = CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .commentCharacter('\u0002')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(!padded)
                .allowUnclosedQuote(true)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(Limits.LINE_CHARACTERS);
        try (CsvReader<Row> rows = csv.build(handler, separator == SPACES ? new TabsAsSpaces(text) : text)) {
            rows.forEach(action);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof NonstatException own) {
                throw own;
            }
            boolean tooLong = (e.getMessage() + e.getCause()).contains("buffer size");
            throw (tooLong
                            ? Limits.exceeded(
                                    "the line, or a quotation that it opens, has", Limits.LINE_CHARACTERS, "characters")
                            : NonstatException.badData(
                                    "its quotation marks do not enclose whole cells",
                                    "Check that it is a table, or check --separator and --skip"))
                    .atLine(handler.row.line());
        }
    }

    /** Fills one reused row, so that no cell becomes a string. */
    private static final class RowHandler extends CsvCallbackHandler<Row> {
        private final Row row = new Row();
        private final boolean dropEmpty;

        RowHandler(boolean dropEmpty) {
            this.dropEmpty = dropEmpty;
        }

        @Override
        protected void beginRecord(long line) {
            row.start(line);
        }

        @Override
        protected void addField(char[] text, int offset, int length, boolean quoted) {
            if (quoted) {
                row.noteQuotation(text, offset, length);
            }
            if (length > 0 || quoted || !dropEmpty) {
                row.add(text, offset, length);
            }
        }

        @Override
        protected void setComment(char[] text, int offset, int length) {
            row.start(row.line());
        }

        @Override
        protected void setEmpty() {
            row.start(row.line());
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }

    private static final class TabsAsSpaces extends FilterReader {
        TabsAsSpaces(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            for (int i = offset; i < offset + count; i++) {
                into[i] = into[i] == '\t' ? ' ' : into[i];
            }
            return count;
        }
    }
}
