package org.nonstat.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Makes a picocli command from a descriptor and groups of parameters, and parses words with it. */
final class Options {
    /** The words of a command, sorted into files and arguments. */
    record Parsed(List<String> files, Arguments arguments) {}

    private final Descriptor descriptor;
    private final Map<String, List<Parameter<?>>> groups = new LinkedHashMap<>();
    private final String files;

    /** {@code files} stands for the files in help, and is empty for a command that takes none. */
    Options(Descriptor descriptor, String files) {
        this.descriptor = descriptor;
        this.files = files;
    }

    Options group(String heading, List<Parameter<?>> parameters) {
        groups.put(heading, parameters);
        return this;
    }

    boolean has(String name) {
        return groups.values().stream()
                .flatMap(List::stream)
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    static boolean asksForHelp(List<String> words) {
        return words.stream()
                .takeWhile(word -> !word.equals("--"))
                .anyMatch(word -> word.equals("--help") || word.equals("-h"));
    }

    Parsed parse(List<String> words) {
        // Loading picocli takes a fifth of a short run.
        if (!files.isEmpty() && words.stream().noneMatch(word -> word.startsWith("-"))) {
            return new Parsed(words, Arguments.none());
        }
        CommandSpec spec = spec();
        CommandLine.ParseResult parsed;
        try {
            parsed = new CommandLine(spec).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw NonstatException.badUsage(problem(e), "See 'nonstat " + descriptor.id() + " --help'");
        }
        Arguments arguments = Arguments.none();
        for (OptionSpec option : parsed.matchedOptions()) {
            arguments = arguments.with(
                    option.longestName().substring(2),
                    option.arity().max() == 0 ? "true" : String.join(";", option.originalStringValues()));
        }
        return new Parsed(parsed.matchedPositionalValue(0, List.of()), arguments);
    }

    CommandSpec spec() {
        CommandSpec spec = CommandSpec.create();
        groups.values().forEach(group -> group.forEach(parameter -> spec.addOption(option(parameter))));
        if (!files.isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .arity("0..*")
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .build());
        }
        return spec;
    }

    /** Prints the help if it is asked for, and otherwise parses. */
    Optional<Parsed> parseOrHelp(List<String> words, Terminal terminal) throws IOException {
        if (asksForHelp(words)) {
            terminal.print(help());
            return Optional.empty();
        }
        return Optional.of(parse(words));
    }

    private static String problem(CommandLine.ParameterException failure) {
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            List<String> alike = unmatched.getSuggestions();
            return "there is no option " + Words.quoted(unmatched.getUnmatched().get(0))
                    + (alike.isEmpty() ? "" : " (did you mean " + String.join(" or ", alike) + "?)");
        }
        return String.valueOf(failure.getMessage()).replace(" (PARAM)", "");
    }

    String help() {
        return Help.of(descriptor, files, groups);
    }

    static OptionSpec option(Parameter<?> parameter) {
        OptionSpec.Builder option = OptionSpec.builder("--" + parameter.name());
        return (switch (parameter.kind()) {
                    case FLAG -> option.type(boolean.class).arity("0");
                    case SETTINGS ->
                        option.type(List.class)
                                .auxiliaryTypes(String.class)
                                .arity("1")
                                .paramLabel(parameter.label());
                    case CHOICE ->
                        option.type(String.class)
                                .arity("1")
                                .paramLabel(parameter.label())
                                .completionCandidates(() -> parameter.choices().iterator());
                    default -> option.type(String.class).arity("1").paramLabel(parameter.label());
                })
                .build();
    }
}
