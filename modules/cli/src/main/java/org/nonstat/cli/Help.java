package org.nonstat.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The help of one command: what it does, an example, the essential options by group, and last the advanced ones. */
final class Help {
    private static final int WIDTH = 100;

    private Help() {}

    /** A parameter stands under its own group if it names one, and else under its heading in {@code groups}. */
    static String of(Descriptor descriptor, String files, Map<String, List<Parameter<?>>> groups) {
        Map<String, List<Parameter<?>>> essential = new LinkedHashMap<>();
        Map<String, List<Parameter<?>>> advanced = new LinkedHashMap<>();
        groups.forEach((heading, parameters) -> parameters.forEach(parameter -> {
            String group = parameter.group().isEmpty() ? heading : parameter.group();
            (parameter.isAdvanced() ? advanced : essential)
                    .computeIfAbsent(parameter.isAdvanced() ? group + " (advanced)" : group, name -> new ArrayList<>())
                    .add(parameter);
        }));
        essential.putAll(advanced);
        CommandSpec spec = CommandSpec.create().name("nonstat " + descriptor.id());
        int order = 0;
        for (Map.Entry<String, List<Parameter<?>>> group : essential.entrySet()) {
            ArgGroupSpec.Builder section = ArgGroupSpec.builder()
                    .heading("%n" + literal(group.getKey()) + ":%n")
                    .validate(false)
                    .order(order++);
            for (Parameter<?> parameter : group.getValue()) {
                section.addArg(Options.option(parameter).toBuilder()
                        .description(literal(describe(parameter)))
                        .order(order++)
                        .build());
            }
            spec.addArgGroup(section.build());
        }
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(26)
                .sortOptions(false)
                .customSynopsis(("nonstat " + descriptor.id() + " " + files).strip() + " [options]")
                .descriptionHeading("%n")
                .description(description(descriptor));
        String usage = new CommandLine(spec)
                .setSeparator(" ")
                .getUsageMessage(CommandLine.Help.Ansi.OFF)
                .replace(System.lineSeparator(), "\n");
        // picocli would wrap the example, which must stay one line to be copied.
        int options = usage.indexOf("\n\n", usage.indexOf("\n\n") + 1) + 1;
        int at = options == 0 ? usage.length() : options;
        return descriptor.example().isEmpty()
                ? usage
                : usage.substring(0, at) + "\nExample:\n  nonstat " + descriptor.id() + " " + descriptor.example()
                        + "\n" + usage.substring(at);
    }

    private static String[] description(Descriptor descriptor) {
        List<String> lines = new ArrayList<>(List.of((descriptor.summary() + ". " + descriptor.details()).strip()));
        if (!descriptor.reading().isEmpty()) {
            lines.addAll(List.of("", "Reading the result:", descriptor.reading()));
        }
        descriptor.formulas().forEach((formula, legend) -> lines.addAll(List.of("", "  " + formula, legend)));
        return lines.stream().map(Help::literal).toArray(String[]::new);
    }

    private static String describe(Parameter<?> parameter) {
        StringBuilder text = new StringBuilder(parameter.help());
        Quantity quantity = parameter.quantity();
        if (quantity.kind() == Quantity.Kind.SHARE || quantity.kind() == Quantity.Kind.RETURN) {
            text.append(" Write 1% as 0.01.");
        }
        if (!parameter.choices().isEmpty()) {
            text.append(" One of: ")
                    .append(String.join(", ", parameter.choices()))
                    .append('.');
        }
        parameter
                .condition()
                .forEach((name, values) -> text.append(
                                (" Only with --" + name + " " + String.join(" or ", values)).stripTrailing())
                        .append('.'));
        parameter
                .defaultText()
                .filter(value -> !value.isEmpty() && parameter.kind() != Parameter.Kind.FLAG)
                .ifPresent(value -> text.append(" Default: ").append(value).append('.'));
        return text.toString();
    }

    /** picocli takes its texts for format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
