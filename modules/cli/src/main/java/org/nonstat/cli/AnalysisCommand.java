package org.nonstat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Source;
import org.nonstat.output.Outputs;

/** Runs any analysis as {@code nonstat ID FILE [options]}. */
final class AnalysisCommand {
    static final Parameter<ResultWriter> FORMAT = Parameter.extension("format", "What is printed.", ResultWriter.class)
            .orElse("text");
    private static final Parameter<String> TABLE =
            Parameter.text("table", "NAME", "Print this table alone, whole.").advanced();
    static final Parameter<Boolean> DETAILS = Parameter.flag("details", "Print every sentence, figure and table.");
    private static final Parameter<Path> OUT = Parameter.file(
            "out", "Save the result as a page (.html) or as .json; or what the command makes, such as a bundle.");
    private static final Parameter<Path> CHART = Parameter.file("chart", "Save the main chart as PNG or SVG.");
    private static final Parameter<Long> SEED = Parameter.of(
                    "seed", "N", "The seed of all random numbers.", AnalysisCommand::seed)
            .orElse(Long.toString(Context.DEFAULT_SEED))
            .advanced();
    static final Parameter<Integer> THREADS = Parameter.integer(
                    "threads",
                    "How many threads to use. Results do not depend on it. Default: all processors.",
                    1,
                    1024)
            .advanced();
    private static final List<Parameter<?>> OWN = List.of(DETAILS, OUT, FORMAT, CHART, TABLE, SEED, THREADS);

    private final Analysis analysis;
    private final Terminal terminal;

    AnalysisCommand(Analysis analysis, Terminal terminal) {
        this.analysis = analysis;
        this.terminal = terminal;
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("a whole number", e);
        }
    }

    void run(List<String> words) throws IOException {
        Optional<Options.Parsed> parsed = options(analysis).parseOrHelp(words, terminal);
        if (parsed.isPresent()) {
            run(parsed.get());
        }
    }

    static Options options(Analysis analysis) {
        Descriptor descriptor = analysis.descriptor();
        return new Options(descriptor, analysis.intake().takesSeveralFiles() ? "FILE…" : "FILE")
                .group("Options", descriptor.parameters())
                .group("Series", Job.inputParameters())
                .group("Output", own(analysis))
                .group("Reading", Datasets.parameters());
    }

    /** A plugin that is older than --details may have a parameter of that name, and keeps it. */
    private static List<Parameter<?>> own(Analysis analysis) {
        boolean taken = Stream.concat(analysis.descriptor().parameters().stream(), Datasets.parameters().stream())
                .anyMatch(parameter -> parameter.name().equals(DETAILS.name()));
        return taken ? OWN.subList(1, OWN.size()) : OWN;
    }

    /** The message of a mistake, with the option that mends it. Engines name a setting, and know no options. */
    static String explain(NonstatException mistake, List<String> words) {
        String message = mistake.getMessage();
        return mistake.parameter()
                .filter(name -> !message.contains("--" + name))
                .filter(name -> words.stream()
                        .limit(1)
                        .flatMap(id -> Extensions.find(Analysis.class, id).stream())
                        .anyMatch(analysis -> options(analysis).has(name)))
                .map(name -> message.substring(0, message.length() - 1) + " (--" + name + ").")
                .orElse(message);
    }

    private void run(Options.Parsed parsed) throws IOException {
        Arguments all = parsed.arguments();
        List<Parameter<?>> own = own(analysis);
        own.forEach(all::find);
        List<Source> sources = parsed.files().stream().map(this::source).toList();
        Job job = Job.of(analysis, sources, without(all, own));
        Optional<Path> out = all.find(OUT).or(() -> analysis.defaultOutput().map(Path::of));
        out.ifPresent(file -> checkTarget(file, parsed.files()));
        all.find(CHART).ifPresent(Outputs::checkChartFile);

        LiveOutput live = new LiveOutput(terminal, all.get(FORMAT));
        Context context = context(all, terminal).withSeed(all.get(SEED)).withAudience(live);
        Result result = job.run(context);
        Result shown = all.find(TABLE)
                .map(name -> onlyTable(result, name, all.get(FORMAT)))
                .orElse(result);

        all.find(CHART)
                .ifPresent(file -> Outputs.save(
                        result.charts().stream()
                                .findFirst()
                                .orElseThrow(() ->
                                        NonstatException.badUsage("this result has no chart", "Leave out --chart")),
                        file));
        out.ifPresent(file -> Outputs.save(shown, file, all.get(FORMAT), context));
        if (live.hasBegun()) {
            result.findings().forEach(terminal::note);
        } else {
            terminal.print(shown, all.get(FORMAT), own.contains(DETAILS) && all.get(DETAILS));
        }
        terminal.warn(result);
        out.ifPresent(file -> terminal.note("Saved " + file));
    }

    static Context context(Arguments arguments, Terminal terminal) {
        Context base = Context.create().withProgress(terminal::progress);
        return arguments.find(THREADS).map(base::withThreads).orElse(base);
    }

    private Source source(String name) {
        return name.equals("-") ? Source.of("-", terminal.in()) : Source.of(path(name));
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw NonstatException.badData(
                            "its name cannot be spelt in this system's locale",
                            "Use a UTF-8 locale, as with LC_ALL=C.UTF-8")
                    .inFile(name);
        }
    }

    private static Arguments without(Arguments all, List<Parameter<?>> parameters) {
        Arguments rest = all;
        for (Parameter<?> own : parameters) {
            rest = rest.without(own.name());
        }
        return rest;
    }

    private static void checkTarget(Path target, List<String> inputs) {
        Outputs.checkFile(target);
        try {
            for (String input : inputs) {
                if (Files.isRegularFile(target)
                        && Files.exists(Path.of(input))
                        && Files.isSameFile(target, Path.of(input))) {
                    throw NonstatException.badUsage("--out would replace the input", "Name another file")
                            .inFile(input);
                }
            }
        } catch (IOException e) {
            throw NonstatException.of(e, target.toString());
        }
    }

    private static Result onlyTable(Result result, String name, ResultWriter writer) {
        return Result.builder()
                .title(result.title())
                .headline(result.tone(), writer.id().equals("text") ? "" : result.headline())
                .origin(result.analysis(), result.files(), result.command())
                .table(result.table(name))
                .build();
    }
}
