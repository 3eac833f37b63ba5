package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Words;
import org.nonstat.output.Outputs;

/** The three standard streams. Results go to the output; warnings, errors and the progress bar go to the error stream. */
public final class Terminal {
    private static final int BAR_WIDTH = 30;
    private static final long QUIET_AT_FIRST = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long BETWEEN_REDRAWS = TimeUnit.MILLISECONDS.toNanos(100);

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private volatile long nextRedraw = System.nanoTime() + QUIET_AT_FIRST;
    private int barLength;

    /** Progress is shown only if {@code interactive}: when the error stream is a terminal. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
    }

    InputStream in() {
        return in;
    }

    void print(String text) throws IOException {
        clearProgress();
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    void print(Result result, ResultWriter writer) throws IOException {
        print(result, writer, true);
    }

    /** Text is brief unless the details are asked for, and leaves the warnings to the error stream. */
    void print(Result result, ResultWriter writer, boolean details) throws IOException {
        if (writer.id().equals("text")) {
            print(Outputs.text(result, details));
            return;
        }
        clearProgress();
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        writer.write(result, buffered);
        buffered.flush();
    }

    void note(String line) {
        clearProgress();
        err.println(Words.printable(line));
    }

    void warn(Result result) {
        result.warnings().forEach(warning -> note("warning: " + warning));
    }

    void error(String message) {
        note("nonstat: " + message);
    }

    void trace(Throwable fault) {
        fault.printStackTrace(err);
    }

    void progress(String task, double fraction) {
        if (interactive && System.nanoTime() - nextRedraw >= 0) {
            redraw(task, Math.max(0, Math.min(1, fraction)));
        }
    }

    private synchronized void redraw(String task, double fraction) {
        nextRedraw = System.nanoTime() + BETWEEN_REDRAWS;
        int filled = (int) (fraction * BAR_WIDTH);
        String bar = String.format(
                Locale.ROOT,
                "[%s%s] %3d%% %.38s",
                "#".repeat(filled),
                "-".repeat(BAR_WIDTH - filled),
                (int) (100 * fraction),
                Words.printable(task));
        err.print("\r" + bar + " ".repeat(Math.max(0, barLength - bar.length())));
        barLength = bar.length();
    }

    private synchronized void clearProgress() {
        if (barLength > 0) {
            err.print("\r" + " ".repeat(barLength) + "\r");
            barLength = 0;
        }
    }
}
