package org.nonstat.api;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the plugins' extensions of one point that would break something else. The parameters of a reader are options of
 * every command, and those of a model are options of every command that forecasts, so their names must be free there.
 */
final class Clashes {
    private static final List<String> COMMANDS =
            List.of("run", "workspace", "list", "plugins", "completion", "help", "open");
    private static final List<String> OPTIONS = List.of("format", "table", "out", "chart", "seed", "threads", "help");

    private record Owned(Parameter<?> parameter, Extension owner) {}

    private final ExtensionPoint point;
    private final List<Extension> found;
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, String> taken = new HashMap<>();

    /** Readers may share an option, and so may models, since only one of them is at work. */
    private final Map<String, Owned> shared = new HashMap<>();

    Clashes(ExtensionPoint point, List<Extension> found) {
        this.point = point;
        this.found = found;
    }

    /** Returns why each extension that must be left out must be. Built-in ones have the first claim, then Lookup's order. */
    Map<Extension, String> flaws() {
        found.stream().filter(ExtensionPoint::isBuiltIn).forEach(this::admit);
        if (point == ExtensionPoint.ANALYSIS) {
            COMMANDS.forEach(command -> ids.put(command, "a command of Nonstat"));
        }
        if (makesOptions()) {
            findTakenOptions();
        }
        Map<Extension, String> flaws = new LinkedHashMap<>();
        for (Extension extension : found) {
            try {
                if (!ExtensionPoint.isBuiltIn(extension)) {
                    flaw(extension).ifPresentOrElse(flaw -> flaws.put(extension, flaw), () -> admit(extension));
                }
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                flaws.put(extension, "it fails with " + Faults.causes(e));
            }
        }
        return flaws;
    }

    private boolean makesOptions() {
        return point == ExtensionPoint.READER || point == ExtensionPoint.MODEL || point == ExtensionPoint.ANALYSIS;
    }

    private void admit(Extension extension) {
        ids.putIfAbsent(
                extension.id(),
                (ExtensionPoint.isBuiltIn(extension) ? "the built-in " : "the ") + Faults.name(extension));
        if (point != ExtensionPoint.ANALYSIS && makesOptions()) {
            parameters(extension)
                    .forEach(parameter -> shared.putIfAbsent(parameter.name(), new Owned(parameter, extension)));
        }
    }

    private void findTakenOptions() {
        Stream.concat(
                        OPTIONS.stream(),
                        Stream.concat(Input.PARAMETERS.stream(), Datasets.COMMON.stream())
                                .map(Parameter::name))
                .forEach(name -> taken.put(name, "every command"));
        if (point != ExtensionPoint.READER) {
            Extensions.all(DataReader.class).forEach(reader -> take(reader, parameters(reader)));
        }
        if (point != ExtensionPoint.ANALYSIS) {
            Extensions.withoutPlugins(Set.of(ExtensionPoint.values()), () -> {
                for (Extension analysis : ExtensionPoint.ANALYSIS.builtIn()) {
                    List<Parameter<?>> options = parameters(analysis);
                    if (point == ExtensionPoint.READER
                            || options.stream().anyMatch(option -> option.name().equals("model"))) {
                        take(analysis, options);
                    }
                }
                return taken;
            });
        }
    }

    private void take(Extension owner, List<Parameter<?>> options) {
        String name = "the " + Faults.name(owner);
        options.stream()
                .filter(option -> !shared.containsKey(option.name()))
                .forEach(option -> taken.putIfAbsent(option.name(), name));
    }

    private Optional<String> flaw(Extension extension) {
        List<Parameter<?>> parameters = parameters(extension);
        // Other commands call these, so they must not be the first to.
        if (extension instanceof Analysis analysis) {
            requireNonNull(analysis.intake(), "its intake is null");
        } else if (extension instanceof ResultWriter writer) {
            requireNonNull(writer.extension(), "its file name extension is null");
        }
        if (ids.containsKey(extension.id())) {
            return Optional.of("the id " + Words.quoted(extension.id()) + " is in use by " + ids.get(extension.id()));
        }
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : makesOptions() ? parameters : List.<Parameter<?>>of()) {
            String name = parameter.name();
            String lead = "its parameter " + Words.quoted(name);
            Owned first = shared.get(name);
            if (!names.add(name)) {
                return Optional.of(lead + " is declared twice" + lender(name).orElse(""));
            } else if (taken.containsKey(name)) {
                return Optional.of(lead + " clashes with the option --" + name + " of " + taken.get(name));
            } else if (!parameter.defaultText().filter(text -> !text.isEmpty()).stream()
                    .allMatch(text -> takes(parameter, text))) {
                return Optional.of(lead + " does not take its own default");
            } else if (first != null && !canStandFor(first.parameter(), parameter)) {
                return Optional.of(lead + " clashes with the option --" + name + " of the " + Faults.name(first.owner())
                        + ", which takes other values");
            }
        }
        return Optional.empty();
    }

    /** An analysis that forecasts is given the parameters of every model. */
    private Optional<String> lender(String name) {
        return Extensions.all(EvolutionModel.class).stream()
                .filter(model -> point == ExtensionPoint.ANALYSIS
                        && parameters(model).stream()
                                .anyMatch(parameter -> parameter.name().equals(name)))
                .findFirst()
                .map(model -> ", perhaps once by the " + Faults.name(model));
    }

    /** The first parameter of a name becomes the option, and checks the value. */
    private static boolean canStandFor(Parameter<?> first, Parameter<?> later) {
        return (first.kind() == Parameter.Kind.FLAG) == (later.kind() == Parameter.Kind.FLAG)
                && Stream.concat(later.choices().stream(), later.defaultText().stream())
                        .allMatch(text -> text.isEmpty() || takes(first, text));
    }

    private static boolean takes(Parameter<?> parameter, String text) {
        try {
            parameter.parse(text);
            return true;
        } catch (NonstatException refused) {
            return false;
        }
    }

    private static List<Parameter<?>> parameters(Extension extension) {
        return extension.descriptor().parameters();
    }
}
