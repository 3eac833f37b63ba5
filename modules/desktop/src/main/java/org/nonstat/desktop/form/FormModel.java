package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    /** The settings that an edit of a rule took away, for when their names come back. */
    private final Map<String, String> dropped = new HashMap<>();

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

    /** Returns the part of this form that is of some options. */
    FormModel only(Set<String> names) {
        return new FormModel(
                () -> source.get().stream()
                        .filter(parameter -> names.contains(parameter.name()))
                        .toList(),
                guide);
    }

    /** Returns the name of the option that holds settings, or an empty string. */
    String holder() {
        return source.get().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.SETTINGS)
                .map(Parameter::name)
                .findFirst()
                .orElse("");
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
        if (Control.of(field.parameter()) == Control.TEXT && field.holder().isEmpty()) {
            return withItsSettings(arguments, edited);
        }
        if (!Set.of(Control.CHOICE, Control.FLAG).contains(Control.of(field.parameter()))) {
            return edited;
        }
        Arguments pruned = pruned(arguments, edited);
        return identities(arguments).equals(identities(edited))
                        || value.isEmpty()
                        || !field.holder().isEmpty()
                ? pruned
                : begun(pruned);
    }

    /** Returns arguments after a change, without the values of the fields that it has taken away. */
    Arguments pruned(Arguments before, Arguments after) {
        Arguments left = after;
        for (Field gone : gone(before, after)) {
            left = gone.with(left, "");
        }
        return left;
    }

    private List<Field> gone(Arguments before, Arguments after) {
        Set<List<String>> left = identities(after);
        return applying(before).stream()
                .filter(field -> !left.contains(identity(field)))
                .toList();
    }

    /** A name that is typed out of a rule takes its setting along, which would else be refused, and brings it back with it. */
    private Arguments withItsSettings(Arguments before, Arguments after) {
        Arguments edited = after;
        for (Field gone : gone(before, after)) {
            if (!gone.holder().isEmpty() && !gone.value(before).isEmpty()) {
                dropped.put(gone.key(), gone.value(before));
                edited = gone.with(edited, "");
            }
        }
        for (Field come : gone(after, before)) {
            String old = dropped.remove(come.key());
            edited = old == null || !come.value(edited).isEmpty() ? edited : come.with(edited, old);
        }
        return edited;
    }

    private Set<List<String>> identities(Arguments arguments) {
        return applying(arguments).stream().map(FormModel::identity).collect(Collectors.toSet());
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
