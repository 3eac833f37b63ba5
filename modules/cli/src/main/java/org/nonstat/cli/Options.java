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
import picocli.CommandLine.Model.ArgGroupSpec;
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
        CommandSpec spec = CommandSpec.create().name("nonstat " + descriptor.id());
        int order = 0;
        for (Map.Entry<String, List<Parameter<?>>> group : groups.entrySet()) {
            if (!group.getValue().isEmpty()) {
                ArgGroupSpec.Builder section = ArgGroupSpec.builder()
                        .heading("%n" + group.getKey() + ":%n")
                        .validate(false)
                        .order(order++);
                for (Parameter<?> parameter : group.getValue()) {
                    section.addArg(option(parameter).toBuilder()
                            .description(literal(describe(parameter)))
                            .order(order++)
                            .build());
                }
                spec.addArgGroup(section.build());
            }
        }
        spec.usageMessage()
                .width(100)
                .longOptionsMaxWidth(26)
                .sortOptions(false)
                .customSynopsis(("nonstat " + descriptor.id() + " " + files).strip() + " [options]")
                .descriptionHeading("%n")
                .description(literal((descriptor.summary() + ". " + descriptor.details()).strip()));
        String usage = new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
        return descriptor.example().isEmpty()
                ? usage
                : usage + "\nExample:\n  nonstat " + descriptor.id() + " " + descriptor.example() + "\n";
    }

    private static OptionSpec option(Parameter<?> parameter) {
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

    private static String describe(Parameter<?> parameter) {
        String choices =
                parameter.choices().isEmpty() ? "" : " One of: " + String.join(", ", parameter.choices()) + ".";
        return parameter.help()
                + choices
                + parameter
                        .defaultText()
                        .filter(text -> !text.isEmpty() && parameter.kind() != Parameter.Kind.FLAG)
                        .map(text -> " Default: " + text + ".")
                        .orElse("");
    }

    /** picocli takes its texts for format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
