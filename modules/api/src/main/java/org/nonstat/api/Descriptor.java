package org.nonstat.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an extension says of itself. Its command, its help and its form are made from this. */
public final class Descriptor {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    /** The shelf that a command stands on, in help and in menus. Later releases may add more. */
    public enum Category {
        EXPLORE,
        STATIONARITY,
        FORECAST,
        STRATEGIES,
        REGIMES,
        DETECT,
        PREPARE,
        OTHER;

        public String title() {
            return Words.title(Words.id(this));
        }
    }

    private final String id;
    private final String summary;
    // Set only on a fresh copy, before it is returned.
    private String title;
    private String details = "";
    private String reading = "";
    private Map<String, String> formulas = Map.of();
    private List<String> nextSteps = List.of();
    private String example = "";
    private Category category = Category.OTHER;
    private List<String> keywords = List.of();
    private Set<Dataset.Kind> suits = Set.of(Dataset.Kind.values());
    private List<Parameter<?>> parameters = List.of();

    private Descriptor(String id, String summary) {
        this.id = id;
        this.summary = summary;
        this.title = Words.title(id);
    }

    private Descriptor changed(Consumer<Descriptor> change) {
        Descriptor copy = new Descriptor(id, summary);
        copy.title = title;
        copy.details = details;
        copy.reading = reading;
        copy.formulas = formulas;
        copy.nextSteps = nextSteps;
        copy.example = example;
        copy.category = category;
        copy.keywords = keywords;
        copy.suits = suits;
        copy.parameters = parameters;
        change.accept(copy);
        return copy;
    }

    /**
     * Returns a descriptor without parameters.
     *
     * @param id lower-case words joined by hyphens
     * @param summary one line, without a final full stop
     */
    public static Descriptor of(String id, String summary) {
        return new Descriptor(checkedId(id), summary);
    }

    static String checkedId(String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("'" + id + "' is not lower-case words joined by hyphens");
        }
        return id;
    }

    /** Returns this descriptor with a title in the user's words, such as "Find change points". */
    public Descriptor withTitle(String words) {
        return changed(copy -> copy.title = words);
    }

    public Descriptor withCategory(Category shelf) {
        return changed(copy -> copy.category = shelf);
    }

    /** Returns this descriptor with the words that a user may search for, such as "backtest". */
    public Descriptor withKeywords(String... words) {
        return changed(copy -> copy.keywords = List.of(words));
    }

    /** Returns this descriptor with the kinds of data that it is worth offering for. No other kind is refused for that. */
    public Descriptor suiting(Dataset.Kind first, Dataset.Kind... rest) {
        return changed(copy -> copy.suits = Set.copyOf(EnumSet.of(first, rest)));
    }

    /** Returns this descriptor with a paragraph of help. */
    public Descriptor withDetails(String paragraph) {
        return changed(copy -> copy.details = paragraph);
    }

    /** Returns this descriptor with a paragraph on how to read its result. */
    public Descriptor withReading(String paragraph) {
        return changed(copy -> copy.reading = paragraph);
    }

    /** Returns this descriptor with one more formula, on one line of plain text, and a sentence that names its symbols. */
    public Descriptor withFormula(String formula, String legend) {
        return changed(copy -> {
            copy.formulas = new LinkedHashMap<>(formulas);
            copy.formulas.put(formula, legend);
        });
    }

    /** Returns this descriptor with the ids of the analyses that a user would run next, the likeliest first. */
    public Descriptor leadingTo(String... ids) {
        return changed(copy -> copy.nextSteps = List.of(ids));
    }

    /** Returns this descriptor with an example: the words that follow {@code nonstat ID}. */
    public Descriptor withExample(String words) {
        return changed(copy -> copy.example = words);
    }

    /** Returns this descriptor with more parameters. */
    public Descriptor with(Parameter<?>... more) {
        return with(List.of(more));
    }

    /** Returns this descriptor with more parameters. */
    public Descriptor with(List<Parameter<?>> more) {
        return changed(copy -> copy.parameters =
                Stream.concat(parameters.stream(), more.stream()).toList());
    }

    public String id() {
        return id;
    }

    /** Returns the title, which by default is made from the id. */
    public String title() {
        return title;
    }

    public Category category() {
        return category;
    }

    public List<String> keywords() {
        return keywords;
    }

    /** Returns whether it is worth offering for a kind of data. By default it is for all. */
    public boolean suits(Dataset.Kind kind) {
        return suits.contains(kind);
    }

    public String summary() {
        return summary;
    }

    public String details() {
        return details;
    }

    /** Returns how to read the result, or an empty string. */
    public String reading() {
        return reading;
    }

    /** Returns the formulas in their order, each with its legend. */
    public Map<String, String> formulas() {
        return Collections.unmodifiableMap(formulas);
    }

    /** Returns the ids of the analyses that follow this one. They need not be installed. */
    public List<String> nextSteps() {
        return nextSteps;
    }

    public String example() {
        return example;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }
}
