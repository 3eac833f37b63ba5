package org.nonstat.readers.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Source;
import org.nonstat.readers.internal.Limits;
import org.nonstat.readers.internal.MeteredStream;
import org.nonstat.readers.internal.table.TableOptions;
import org.nonstat.readers.internal.table.TableReader;
import org.openide.util.lookup.ServiceProvider;

/** Tables as text: CSV and its relatives, with quotes and catalogues among them. */
@ServiceProvider(service = DataReader.class, position = 1000)
public final class DelimitedReader implements DataReader {
    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final int SAMPLE_LINES = 12;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("delimited", "Tables as text: quotes, ticks, earthquake catalogues and any CSV")
                .withTitle("CSV or other text table")
                .with(Dialect.OPTION, Encoding.OPTION)
                .with(TableOptions.ALL);
    }

    @Override
    public Match match(Source source) throws IOException {
        return Encoding.headText(source).isPresent() ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        Charset charset = Encoding.of(source, arguments);
        String head = head(source, charset);
        if (head.isBlank()) {
            throw NonstatException.badData("it is empty", "Check that it was saved or copied whole");
        }
        Dataset.Builder notes = notes(source, charset);
        TextRows rows = TextRows.of(head, arguments, notes);
        return new TableReader(
                        rows.continuedBy(action -> {
                            try (Reader text = Encoding.open(new MeteredStream(source, context), charset)) {
                                rows.dialect().split(text, action);
                            }
                        }),
                        arguments,
                        notes)
                .read();
    }

    static Dataset.Builder notes(Source source, Charset charset) {
        return Dataset.builder(source.name(), Dataset.Kind.TABLE)
                .guess("reader", "delimited")
                .guess(Encoding.OPTION.name(), charset.name());
    }

    @Override
    public void follow(Source source, Arguments arguments, Context context, Consumer<Dataset> arrivals)
            throws IOException {
        new LiveTable(source, arguments, arrivals).follow(context);
    }

    /** Whole lines from the start: some thousands of characters, or a few lines if they are very long. */
    private static String head(Source source, Charset charset) throws IOException {
        StringBuilder head = new StringBuilder();
        int lines = 0;
        int lineStart = 0;
        try (Reader text = new BufferedReader(Encoding.open(source.open(), charset))) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                head.append((char) c);
                if (c == '\n' || c == '\r') {
                    lines += head.length() - lineStart > 1 ? 1 : 0;
                    lineStart = head.length();
                    if ((lineStart >= SAMPLE_CHARACTERS && lines >= SAMPLE_LINES)
                            || (lineStart >= 16 * SAMPLE_CHARACTERS
                                    && (lines >= 3 || lineStart > Limits.LINE_CHARACTERS))) {
                        break;
                    }
                } else if (head.length() - lineStart > Limits.LINE_CHARACTERS) {
                    throw Limits.exceeded("the line has", Limits.LINE_CHARACTERS, "characters")
                            .atLine(lines + 1L);
                }
            }
        }
        return head.toString();
    }
}
