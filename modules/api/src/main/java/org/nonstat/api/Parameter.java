package org.nonstat.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One typed setting of an extension. Its option, its line of help and its field in a form are all made from this.
 *
 * @param <T> the type of the value
 */
public final class Parameter<T> {
    /** The sort of field that suits the parameter. */
    public enum Kind {
        TEXT,
        CHOICE,
        FLAG,
        FILE,
        COLUMNS,
        SETTINGS
    }

    private final String name;
    private final String help;
    private final Syntax<T> syntax;
    // Set only on a fresh copy, before it is returned.
    private @Nullable String defaultText;
    private String title;
    private String group = "";
    private Quantity quantity = Quantity.TEXT;
    private String emptyText = "";
    private List<String> suggestions = List.of();
    private boolean advanced;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private @Nullable Condition condition;

    private record Syntax<T>(Kind kind, String label, Function<String, T> parser, Supplier<List<String>> choices) {}

    private record Condition(Parameter<?> other, List<String> values) {}

    private Parameter(String name, String help, Syntax<T> syntax) {
        this.name = Descriptor.checkedId(name);
        this.help = help;
        this.syntax = syntax;
        this.title = Words.title(name);
    }

    private Parameter<T> changed(Consumer<Parameter<T>> change) {
        Parameter<T> copy = new Parameter<>(name, help, syntax);
        copy.defaultText = defaultText;
        copy.title = title;
        copy.group = group;
        copy.quantity = quantity;
        copy.emptyText = emptyText;
        copy.suggestions = suggestions;
        copy.advanced = advanced;
        copy.least = least;
        copy.most = most;
        copy.condition = condition;
        change.accept(copy);
        return copy;
    }

    private Parameter<T> bounded(Quantity kind, double lowest, double highest) {
        return changed(copy -> {
            copy.quantity = kind;
            copy.least = lowest;
            copy.most = highest;
        });
    }

    /**
     * Returns a parameter with a syntax of its own.
     *
     * @param label what stands for the value in help, such as {@code FROM:TO}
     * @param parser throws an {@link IllegalArgumentException} whose message completes "It takes …"
     */
    public static <T> Parameter<T> of(String name, String label, String help, Function<String, T> parser) {
        return of(name, help, Kind.TEXT, label, parser);
    }

    private static <T> Parameter<T> of(String name, String help, Kind kind, String label, Function<String, T> parser) {
        return new Parameter<>(name, help, new Syntax<>(kind, label, parser, List::of));
    }

    public static Parameter<String> text(String name, String label, String help) {
        return of(name, label, help, text -> text);
    }

    /** Returns a whole number from {@code least} to {@code most}. */
    public static Parameter<Integer> integer(String name, String help, int least, int most) {
        return of(name, "N", help, text -> (int) Parsers.whole(text, least, most))
                .bounded(Quantity.COUNT, least, most);
    }

    /** Returns a finite number from {@code least} to {@code most}, which may be infinite. */
    public static Parameter<Double> number(String name, String help, double least, double most) {
        return of(name, "X", help, text -> Parsers.number(text, least, most)).bounded(Quantity.NUMBER, least, most);
    }

    /** Returns a list of numbers and ranges: {@code 1,2,5} or {@code 0.5:2:0.25}. */
    public static Parameter<double[]> numbers(String name, String help) {
        return of(name, "X,…", help, Parsers::numbers).withQuantity(Quantity.NUMBER);
    }

    /** Returns a positive length. */
    public static Parameter<Length> length(String name, String help) {
        return of(
                        name,
                        "LENGTH",
                        help,
                        text -> Parsers.positive(name, List.of(Length.parse(text)))
                                .get(0))
                .withQuantity(Quantity.LENGTH);
    }

    /** Returns a list of positive lengths and ranges: {@code 300,1000} or {@code 100:5000:100}. */
    public static Parameter<List<Length>> lengths(String name, String help) {
        return of(name, "LENGTH,…", help, text -> Parsers.positive(name, Length.parseList(text)))
                .withQuantity(Quantity.LENGTH);
    }

    /** Returns a switch that is off by default. */
    public static Parameter<Boolean> flag(String name, String help) {
        return of(name, help, Kind.FLAG, "", Parsers::flag).orElse("false");
    }

    /** Returns a file to read. */
    public static Parameter<Path> file(String name, String help) {
        return file(name, help, path -> path);
    }

    /** Returns a file whose value is what a reader makes of it. */
    public static <T> Parameter<T> file(String name, String help, Function<Path, T> reader) {
        return of(name, help, Kind.FILE, "FILE", text -> reader.apply(Parsers.path(text)));
    }

    /** Returns names or numbers of series, as typed. */
    public static Parameter<String> columns(String name, String help) {
        return of(name, help, Kind.COLUMNS, "NAME,…", text -> text);
    }

    /** Returns {@code NAME=VALUE} pairs, separated by semicolons, for the parameters of another extension. */
    public static Parameter<Arguments> settings(String name, String help) {
        return of(name, help, Kind.SETTINGS, "NAME=VALUE", Parsers::settings).orElse("");
    }

    /** Returns one of the constants of an enum, named as {@link Words#id} does. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, String help, Class<E> type) {
        return oneOf(name, help, () -> List.of(type.getEnumConstants()), Words::id);
    }

    /** Returns one of the installed extensions of a kind, named by its id. */
    public static <E extends Extension> Parameter<E> extension(String name, String help, Class<E> kind) {
        return oneOf(name, help, () -> Extensions.all(kind), Extensions::id);
    }

    private static <T> Parameter<T> oneOf(String name, String help, Supplier<List<T>> all, Function<T, String> id) {
        Supplier<List<String>> ids = () -> all.get().stream().map(id).toList();
        Function<String, T> parser = text -> all.get().stream()
                .filter(item -> id.apply(item).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("one of " + String.join(", ", ids.get())));
        return new Parameter<>(name, help, new Syntax<>(Kind.CHOICE, "ID", parser, ids));
    }

    /** Returns this parameter with a default, written as the user would type it. */
    public Parameter<T> orElse(String text) {
        return changed(copy -> copy.defaultText = text);
    }

    /** Returns this parameter with the title of its field, such as "Stop loss". */
    public Parameter<T> withTitle(String words) {
        return changed(copy -> copy.title = words);
    }

    /** Returns this parameter with the quantity of its value and so its unit: {@code Quantity.NUMBER.in("Hz")}. */
    public Parameter<T> withQuantity(Quantity kind) {
        return changed(copy -> copy.quantity = kind);
    }

    /** Returns this parameter under a heading, such as "Costs". */
    public Parameter<T> inGroup(String heading) {
        return changed(copy -> copy.group = heading);
    }

    /** Returns this parameter with two or three words on what holds while it has no value, such as "No stop". */
    public Parameter<T> whenEmpty(String words) {
        return changed(copy -> copy.emptyText = words);
    }

    /** Returns this parameter with usual values for a form to offer. Others are still taken. */
    public Parameter<T> suggesting(String... values) {
        return changed(copy -> copy.suggestions = List.of(values));
    }

    /** Returns this parameter as one that few users need, which help lists last and a form folds away. */
    public Parameter<T> advanced() {
        return changed(copy -> copy.advanced = true);
    }

    /** Returns this parameter as one that applies only while another has one of some values or, with none named, is set. */
    public Parameter<T> onlyWith(Parameter<?> other, String... values) {
        return changed(copy -> copy.condition = new Condition(other, List.of(values)));
    }

    /** Returns the title, which by default is made from the name. */
    public String title() {
        return title;
    }

    /** Returns the quantity of the value, which has its unit. A share or a return is typed as 0.02 or as 2%. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the heading that it stands under, or an empty string. */
    public String group() {
        return group;
    }

    /** Returns the words of {@link #whenEmpty}, or an empty string. */
    public String emptyText() {
        return emptyText;
    }

    public List<String> suggestions() {
        return suggestions;
    }

    public boolean isAdvanced() {
        return advanced;
    }

    /** Returns the least value of a number, or negative infinity. */
    public double least() {
        return least;
    }

    /** Returns the greatest value of a number, or infinity. */
    public double most() {
        return most;
    }

    /** Returns the name of the parameter that this one waits on with the values that it waits for, or an empty map. */
    public Map<String, List<String>> condition() {
        return condition == null ? Map.of() : Map.of(condition.other().name(), condition.values());
    }

    /** Returns whether this parameter has any effect, given the others. */
    public boolean appliesTo(Arguments arguments) {
        if (condition == null) {
            return true;
        }
        Parameter<?> other = condition.other();
        String text = arguments
                .asText()
                .getOrDefault(other.name(), other.defaultText().orElse(""))
                .strip();
        return other.appliesTo(arguments)
                && (condition.values().isEmpty()
                        ? !text.isEmpty() && !(other.kind() == Kind.FLAG && text.equals("false"))
                        : condition.values().stream().anyMatch(text::equalsIgnoreCase));
    }

    /** Returns the parameters that nest under one of the {@link #choices}: those of the extension that it names. */
    public List<Parameter<?>> nested(String choice) {
        return parse(choice) instanceof Extension chosen ? chosen.descriptor().parameters() : List.of();
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    public Kind kind() {
        return syntax.kind();
    }

    /** Returns what stands for the value in help. */
    public String label() {
        return syntax.label();
    }

    /** Returns the values of a {@link Kind#CHOICE}; otherwise none. */
    public List<String> choices() {
        return syntax.choices().get();
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    /**
     * Reads a value.
     *
     * @throws NonstatException if the text is not one
     */
    public T parse(String text) {
        try {
            return syntax.parser().apply(Parsers.fractions(text, quantity));
        } catch (IllegalArgumentException e) {
            throw NonstatException.badUsage(
                            Words.quoted(text) + " is not a value for --" + name, "It takes " + e.getMessage())
                    .about(name);
        }
    }
}
