package org.nonstat.readers.internal.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Source;
import org.nonstat.readers.internal.Growth;
import org.nonstat.readers.internal.Limits;
import org.nonstat.readers.internal.table.Row;
import org.nonstat.readers.internal.table.Rows;
import org.nonstat.readers.internal.table.TableReader;

/**
 * Reads a text table as it comes. Its first lines settle the layout. Later rows are gathered until the source has no
 * more for now, and are then read as if they followed those first lines, so that they mean what they would in a file.
 */
final class LiveTable {
    private static final int FIRST_LINES = 40;
    private static final int MOST_WAITING = 500;

    private final Source source;
    private final Arguments arguments;
    private final Consumer<Dataset> arrivals;
    private final List<Row> waiting = new ArrayList<>();
    private Runnable deliver = () -> {};

    LiveTable(Source source, Arguments arguments, Consumer<Dataset> arrivals) {
        this.source = source;
        this.arguments = arguments.with("order", "file");
        this.arrivals = arrivals;
    }

    void follow(Context context) throws IOException {
        try (InputStream in = new Patient(source.openLive(), context)) {
            byte[] first = firstLines(in);
            Charset charset = arguments.find(Encoding.OPTION).orElseGet(() -> Encoding.of(first));
            String text = new String(first, charset).replace("\uFEFF", "");
            String head = text.contains("\n") ? text.substring(0, text.lastIndexOf('\n') + 1) : text;
            Dataset.Builder notes = DelimitedReader.notes(source, charset);
            TextRows rows = TextRows.of(head, arguments, notes);
            Dataset opening = new TableReader(rows, arguments, notes).read();
            arrivals.accept(opening);

            long headLines = head.lines().count();
            deliver = () -> deliver(rows, opening, charset);
            rows.dialect()
                    .split(
                            Encoding.open(new SequenceInputStream(new ByteArrayInputStream(first), in), charset),
                            row -> {
                                if (row.line() > headLines
                                        && waiting.add(row.copy())
                                        && waiting.size() >= MOST_WAITING) {
                                    deliver.run();
                                }
                            });
            deliver.run();
        }
    }

    private static byte[] firstLines(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int lines = 0, next; lines < FIRST_LINES && (next = in.read()) >= 0; lines += next == '\n' ? 1 : 0) {
            bytes.write(next);
            if (bytes.size() > Limits.LINE_CHARACTERS) {
                throw Limits.exceeded("the first lines have", Limits.LINE_CHARACTERS, "characters");
            }
        }
        if (bytes.size() == 0) {
            throw NonstatException.badData("it is empty", "Check what writes it");
        }
        return bytes.toByteArray();
    }

    /** A blank or short row means something only once a full one follows, so it waits for that. */
    private void deliver(TextRows first, Dataset opening, Charset charset) {
        int width = first.sample().get(first.sample().size() - 1).size();
        int count = waiting.size();
        while (count > 0
                && waiting.size() - count < FIRST_LINES
                && (waiting.get(count - 1).used() == 0 || waiting.get(count - 1).size() < width)) {
            count--;
        }
        List<Row> ready = waiting.subList(0, count);
        if (ready.isEmpty()) {
            return;
        }
        try {
            Rows rows = first.continuedBy(action ->
                    Stream.concat(first.sample().stream(), ready.stream()).forEach(action));
            Dataset both = new TableReader(rows, arguments, DelimitedReader.notes(source, charset)).read();
            ready.clear();
            arrivals.accept(both.toBuilder()
                    .labels(List.of())
                    .series(both.series().stream()
                            .map(series -> series.slice(opening.main().size(), series.size()))
                            .toList())
                    .build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands on what has come before it waits for more, and takes the end of a file for a pause. */
    private final class Patient extends InputStream {
        private final InputStream in;
        private final Context context;
        private long consumed;

        Patient(InputStream in, Context context) {
            this.in = in;
            this.context = context;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            context.checkCancelled();
            OptionalLong size = source.size();
            if (size.isPresent() ? size.getAsLong() <= consumed : available(in) == 0) {
                deliver.run();
                size.ifPresent(known -> Growth.await(source, consumed, context));
            }
            int count = in.read(into, offset, length);
            consumed += Math.max(0, count);
            return count;
        }

        /** A named pipe cannot tell. */
        private static int available(InputStream in) {
            try {
                return in.available();
            } catch (IOException e) {
                return 0;
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
