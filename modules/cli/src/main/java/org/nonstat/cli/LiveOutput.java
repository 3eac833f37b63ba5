package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;

/** Prints what a live analysis announces, at once. Standard output then holds those lines alone. */
final class LiveOutput implements Consumer<Result> {
    /** Nobody reads the output any more, so the analysis may stop. */
    static final class Closed extends RuntimeException {
        Closed(IOException cause) {
            super(cause);
        }
    }

    private final Terminal terminal;
    private final ResultWriter writer;
    private boolean begun;
    private boolean printed;

    LiveOutput(Terminal terminal, ResultWriter writer) {
        this.terminal = terminal;
        this.writer = writer;
    }

    @Override
    public synchronized void accept(Result news) {
        begun = true;
        news.warnings().forEach(terminal::note);
        if (news.tables().isEmpty() || news.tables().get(0).size() == 0) {
            return;
        }
        try {
            ByteArrayOutputStream lines = new ByteArrayOutputStream();
            writer.writeNews(news, !printed, lines);
            terminal.print(lines.toString(UTF_8));
            printed = true;
        } catch (IOException e) {
            throw new Closed(e);
        }
    }

    synchronized boolean hasBegun() {
        return begun;
    }
}
