package org.nonstat.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One analysis with its data and its arguments. Its result depends on those and on the seed alone. */
public final class Job {
    private final Analysis analysis;
    private final List<String> files;
    private final Function<Context, List<Dataset>> reader;
    private final BiConsumer<Context, Consumer<Dataset>> follower;
    private final Arguments arguments;

    private Job(
            Analysis analysis,
            List<String> files,
            Function<Context, List<Dataset>> reader,
            BiConsumer<Context, Consumer<Dataset>> follower,
            Arguments arguments) {
        arguments.check(analysis.id(), parameters(analysis));
        if (files.isEmpty() || (files.size() > 1 && !analysis.intake().takesSeveralFiles())) {
            throw NonstatException.badUsage(
                    analysis.id() + " takes one file, and got " + files.size(),
                    "Name one file, in quotes if its name has spaces");
        }
        this.analysis = analysis;
        this.files = files;
        this.reader = reader;
        this.follower = follower;
        this.arguments = arguments;
    }

    /**
     * Returns a job on files that are yet to be read.
     *
     * @throws NonstatException if an argument is unknown or wrong
     */
    public static Job of(Analysis analysis, List<Source> sources, Arguments arguments) {
        return new Job(
                analysis,
                sources.stream().map(Source::name).toList(),
                context -> sources.stream()
                        .map(source -> Datasets.read(source, arguments, context))
                        .toList(),
                (context, arrivals) -> Datasets.follow(sources.get(0), arguments, context, arrivals),
                arguments);
    }

    /**
     * Returns a job on data that is read already.
     *
     * @throws NonstatException if an argument is unknown or wrong
     */
    public static Job of(Analysis analysis, Dataset dataset, Arguments arguments) {
        return onDatasets(analysis, List.of(dataset), arguments);
    }

    /**
     * Returns a job on several datasets that are read already.
     *
     * @throws NonstatException if an argument is unknown or wrong
     */
    public static Job onDatasets(Analysis analysis, List<Dataset> datasets, Arguments arguments) {
        return new Job(
                analysis,
                datasets.stream().map(Dataset::name).toList(),
                context -> datasets,
                (context, arrivals) -> arrivals.accept(datasets.get(0)),
                arguments);
    }

    /** Returns the command that runs an analysis on some files, quoted for a POSIX shell. */
    public static String command(Analysis analysis, List<String> files, Arguments arguments, long seed) {
        List<Parameter<?>> all = parameters(analysis);
        Map<String, Object> given = new LinkedHashMap<>();
        all.stream()
                .filter(arguments::has)
                .forEach(parameter -> given.put(
                        parameter.name(),
                        parameter.kind() == Parameter.Kind.FLAG
                                ? arguments.get(parameter)
                                : arguments.asText().getOrDefault(parameter.name(), "")));
        if (seed != Context.DEFAULT_SEED) {
            given.put("seed", seed);
        }
        return CommandText.of(analysis.id(), files, given, all);
    }

    /** Returns the options that choose and prepare the series, which every analysis has. */
    public static List<Parameter<?>> inputParameters() {
        return Input.PARAMETERS;
    }

    private static List<Parameter<?>> parameters(Analysis analysis) {
        return Stream.of(Input.PARAMETERS, analysis.descriptor().parameters(), Datasets.parameters())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Runs the analysis, and completes its result with every parameter in force and the command that repeats it.
     *
     * @throws NonstatException if the data or the arguments do not allow it
     * @throws CancellationException if the context was cancelled
     */
    public Result run(Context context) {
        AtomicBoolean followed = new AtomicBoolean();
        Input input = new Input(
                () -> reader.apply(context),
                arrivals -> {
                    followed.set(true);
                    follower.accept(context, arrivals);
                },
                analysis.intake(),
                arguments);
        Result found;
        try {
            found = analysis.run(input, arguments, context);
        } catch (NonstatException e) {
            Optional<String> undeclared = e.parameter()
                    .filter(name -> !ExtensionPoint.isBuiltIn(analysis)
                            && e.getMessage().startsWith("--" + name + " is missing")
                            && parameters(analysis).stream()
                                    .noneMatch(known -> known.name().equals(name)));
            if (undeclared.isPresent()) {
                throw new IllegalStateException(
                        "its descriptor does not declare the parameter " + Words.quoted(undeclared.get()), e);
            }
            throw e.isUsage() || files.size() > 1 ? e : e.inFile(files.get(0));
        } catch (RuntimeException e) {
            inUse().forEach(extension -> Faults.suspect(e, extension));
            throw e;
        }
        if (found == null) {
            throw Faults.gaveNull(analysis);
        }
        Result.Builder result = Result.builder().title(analysis.descriptor().title());
        input.describe(result);
        caveats(input, followed.get()).forEach(result::warning);
        List<Parameter<?>> all = parameters(analysis);
        List<String> ownNames =
                analysis.descriptor().parameters().stream().map(Parameter::name).toList();
        for (Parameter<?> parameter : all) {
            boolean own = ownNames.contains(parameter.name());
            Optional.ofNullable(arguments.asText().get(parameter.name()))
                    .or(() -> own ? parameter.defaultText() : Optional.empty())
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> result.parameter(parameter.name(), plain(parameter, text)));
        }
        Map<String, Object> inForce =
                result.include(found).parameter("seed", context.seed()).build().parameters();
        return result.origin(analysis.id(), files, CommandText.of(analysis.id(), files, inForce, all))
                .build();
    }

    /** Of a stream only the first rows are kept, so nothing can be said to lie outside it. */
    private List<String> caveats(Input input, boolean followed) {
        List<Caveats> values = analysis.descriptor().parameters().stream()
                .filter(parameter -> arguments.has(parameter) && parameter.appliesTo(arguments))
                .map(arguments::get)
                .filter(Caveats.class::isInstance)
                .map(Caveats.class::cast)
                .toList();
        if (values.isEmpty()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < (files.size() == 1 ? Math.min(1, input.count()) : input.count()); i++) {
            Selection selection = i == 0 ? input.selection() : input.selection(i);
            Timeline timeline = selection.series().timeline();
            for (Caveats value : values) {
                warnings.addAll(value.warnings(selection.dataset(), followed ? timeline.slice(0, 0) : timeline));
            }
        }
        return warnings;
    }

    /** The analysis, and the extensions that its options choose. */
    private Stream<Extension> inUse() {
        return Stream.concat(
                        Stream.of(analysis),
                        parameters(analysis).stream()
                                .filter(parameter ->
                                        parameter.kind() == Parameter.Kind.CHOICE && arguments.has(parameter))
                                .map(arguments::get))
                .filter(Extension.class::isInstance)
                .map(Extension.class::cast);
    }

    /** Returns a number or a flag as such, so that JSON does not quote it. */
    private static Object plain(Parameter<?> parameter, String text) {
        Object value = parameter.parse(text);
        if (value instanceof Number || value instanceof Boolean) {
            return value;
        }
        return !(value instanceof String) && text.matches("\\d{1,18}") ? Long.valueOf(text) : text;
    }
}
