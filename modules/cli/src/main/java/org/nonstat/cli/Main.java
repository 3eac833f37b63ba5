package org.nonstat.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.Analysis;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** The entry point of {@code nonstat COMMAND …}. */
public final class Main {
    static final int BAD_DATA = 1;
    static final int BAD_USAGE = 2;
    static final int OUR_FAULT = 70;

    private Main() {}

    public static void main(String[] words) {
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("nonstat.terminal"));
        Plugins.ofThisUser().load().forEach(problem -> terminal.note("warning: " + problem));
        System.exit(run(List.of(words), terminal));
    }

    /** Runs a command and returns its exit status. */
    public static int run(List<String> words, Terminal terminal) {
        try {
            return dispatch(words, terminal);
        } catch (NonstatException e) {
            terminal.error(AnalysisCommand.explain(e, words));
            return e.isUsage() ? BAD_USAGE : BAD_DATA;
        } catch (IOException e) {
            // A reader such as head closes the pipe once it has enough.
            if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
                return 0;
            }
            terminal.error(NonstatException.of(e, "standard output").getMessage());
            return BAD_DATA;
        } catch (LiveOutput.Closed e) {
            return 0;
        } catch (OutOfMemoryError e) {
            terminal.error(
                    "this needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java was given. Ask for less, or allow more, as with NONSTAT_JAVA_OPTS=-Xmx8g.");
            return BAD_DATA;
        } catch (Exception | Error e) {
            terminal.error(Extensions.explain(e)
                    + ". Please report it, with the trace that NONSTAT_JAVA_OPTS=-Dnonstat.trace=true prints.");
            if (Boolean.getBoolean("nonstat.trace")) {
                terminal.trace(e);
            }
            return OUR_FAULT;
        }
    }

    private static int dispatch(List<String> words, Terminal terminal) throws IOException {
        String name = words.isEmpty() ? "help" : words.get(0);
        List<String> rest = words.stream().skip(1).toList();
        switch (name) {
            case "help", "--help", "-h" -> {
                if (rest.isEmpty()) {
                    terminal.print(Overview.text());
                } else {
                    dispatch(List.of(rest.get(0), "--help"), terminal);
                }
            }
            case "--version", "-V" -> terminal.print("Nonstat " + Overview.version() + "\n");
            case "run" -> {
                return new RunCommand(terminal).run(rest);
            }
            case "workspace" -> new WorkspaceCommand(terminal).run(rest);
            case "plugins" -> new PluginsCommand(terminal).run(rest);
            case "completion" ->
                terminal.print(
                        Options.asksForHelp(rest)
                                ? new Options(Overview.COMPLETION, "").help()
                                : Overview.completion());
            case ListCommand.NAME -> new ListCommand(terminal).run(rest);
            default ->
                new AnalysisCommand(Extensions.find(Analysis.class, name).orElseThrow(() -> unknown(name)), terminal)
                        .run(rest);
        }
        return 0;
    }

    private static NonstatException unknown(String name) {
        return NonstatException.badUsage(
                "there is no command " + Words.quoted(name),
                "Choose from "
                        + Overview.commands().stream().map(Descriptor::id).collect(Collectors.joining(", ")));
    }
}
