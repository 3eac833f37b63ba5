package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Installed;

/** The fields that some parameters have for some arguments, and what an edit of one makes of the arguments. */
public final class FormModel {

    private final Supplier<List<Parameter<?>>> source;
    private final FormGuide guide;
    private boolean plain;

    /** The parameters may change, as those for reading a file do once it is known what kind it is. */
    public FormModel(Supplier<List<Parameter<?>>> declared) {
        this(declared, new FormGuide() {
            @Override
            public List<Parameter<?>> settings(Arguments given) {
                return nested(declared.get(), given);
            }
        });
    }

    private FormModel(Supplier<List<Parameter<?>>> declared, FormGuide guide) {
        this.source = declared;
        this.guide = guide;
    }

    /** Returns a form in which nothing is folded away for being advanced. */
    public static FormModel plain(Supplier<List<Parameter<?>>> declared) {
        FormModel form = new FormModel(declared);
        form.plain = true;
        return form;
    }

    /** Returns the form of an analysis: the series, its own parameters, the other common ones, and any more. */
    public static FormModel of(Analysis analysis, Parameter<?> more) {
        List<Parameter<?>> common = Job.inputParameters();
        List<Parameter<?>> all = Stream.<Stream<? extends Parameter<?>>>of(
                        common.stream().limit(1).map(series -> series.inGroup(text("form.data"))),
                        Installed.descriptor(analysis).parameters().stream(),
                        common.stream().skip(1).map(other -> other.inGroup(text("form.stretch"))),
                        Stream.of(more))
                .<Parameter<?>>flatMap(some -> some)
                .toList();
        return analysis instanceof FormGuide own ? new FormModel(() -> all, own) : new FormModel(() -> all);
    }

    /** Without a guide, the settings are the parameters of whichever extensions are chosen. */
    private static List<Parameter<?>> nested(List<Parameter<?>> declared, Arguments given) {
        Set<String> own = declared.stream().map(Parameter::name).collect(Collectors.toSet());
        return declared.stream()
                .<Parameter<?>>flatMap(parameter -> {
                    String choice = given.asText()
                            .getOrDefault(
                                    parameter.name(), parameter.defaultText().orElse(""));
                    return parameter.choices().contains(choice) ? parameter.nested(choice).stream() : Stream.empty();
                })
                .filter(parameter -> !own.contains(parameter.name()))
                .toList();
    }

    /** Returns the fields that apply, and those that do not but have a value: nothing that is saved is hidden. */
    public List<Field> fields(Arguments arguments) {
        List<Field> fields = new ArrayList<>(applying(arguments));
        Set<String> covered = fields.stream()
                .map(field -> field.holder().isEmpty() ? field.key() : field.holder())
                .collect(Collectors.toSet());
        arguments.asText().keySet().stream()
                .filter(name -> !covered.contains(name))
                .forEach(name -> {
                    Optional<Parameter<?>> known = Stream.concat(
                                    source.get().stream(), Installed.readingOptions().stream())
                            .filter(one -> one.name().equals(name))
                            .findFirst();
                    known.or(() -> unknown(name))
                            .ifPresent(parameter -> fields.add(Field.of(parameter, group(parameter))));
                });
        return fields;
    }

    private static Optional<Parameter<?>> unknown(String name) {
        try {
            return Optional.of(Parameter.text(name, "", ""));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String group(Parameter<?> parameter) {
        return parameter.group().isEmpty() ? text("form.settings") : parameter.group();
    }

    private List<Field> applying(Arguments arguments) {
        List<Field> fields = new ArrayList<>();
        for (Parameter<?> parameter : guide.fields(source.get(), arguments)) {
            if (parameter.appliesTo(arguments) && parameter.kind() == Parameter.Kind.SETTINGS) {
                List<Parameter<?>> members = guide.settings(arguments);
                members.forEach(member -> fields.add(
                        new Field(member, group(parameter), member.isAdvanced(), parameter.name(), Set.of())));
                fields.add(new Field(
                        parameter.withTitle(text("form.rest")).whenEmpty(text("form.restHint")),
                        group(parameter),
                        true,
                        parameter.name(),
                        members.stream().map(Parameter::name).collect(Collectors.toSet())));
            } else if (parameter.appliesTo(arguments)) {
                fields.add(new Field(parameter, group(parameter), parameter.isAdvanced() && !plain, "", Set.of()));
            }
        }
        return fields;
    }

    /** Returns the arguments after an edit. A new choice drops the values of the fields that it takes away. */
    public Arguments edit(Arguments arguments, Field field, String value) {
        Arguments edited = field.with(arguments, value);
        if (!Set.of(Control.CHOICE, Control.FLAG).contains(Control.of(field.parameter()))) {
            return edited;
        }
        Set<List<String>> left =
                applying(edited).stream().map(FormModel::identity).collect(Collectors.toSet());
        List<Field> before = applying(arguments);
        for (Field old : before) {
            edited = left.contains(identity(old)) ? edited : old.with(edited, "");
        }
        boolean sameFields =
                left.equals(before.stream().map(FormModel::identity).collect(Collectors.toSet()));
        return sameFields || value.isEmpty() || !field.holder().isEmpty() ? edited : begun(edited);
    }

    /** Two strategies may each have a "length", and mean different things by it. */
    private static List<String> identity(Field field) {
        return List.of(field.key(), field.title());
    }

    /** Returns the arguments that a new study begins with. */
    public Arguments begun(Arguments given) {
        return guide.proposal(given);
    }

    /** Returns those of another form's arguments that mean the same in this one. */
    public Arguments carried(FormModel from, Arguments given) {
        Arguments kept = Arguments.none();
        for (Parameter<?> parameter : source.get()) {
            if (given.has(parameter)
                    && from.source.get().stream()
                            .anyMatch(other -> other.name().equals(parameter.name())
                                    && other.label().equals(parameter.label()))) {
                kept = kept.with(parameter.name(), given.asText().getOrDefault(parameter.name(), ""));
            }
        }
        return kept;
    }

    /** Returns the parameters whose names a sentence of the analysis may use. */
    public FieldWords words(Arguments arguments) {
        return new FieldWords(Stream.concat(
                        applying(arguments).stream()
                                .filter(field -> field.holder().isEmpty())
                                .map(Field::parameter),
                        source.get().stream())
                .toList());
    }
}
