package org.nonstat.api;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an extension says of itself. Its command, its help and its form are made from this. */
public final class Descriptor {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String id;
    private final String summary;
    private final String details;
    private final String example;
    private final List<Parameter<?>> parameters;

    private Descriptor(String id, String summary, String details, String example, List<Parameter<?>> parameters) {
        this.id = id;
        this.summary = summary;
        this.details = details;
        this.example = example;
        this.parameters = parameters;
    }

    /**
     * Returns a descriptor without parameters.
     *
     * @param id lower-case words joined by hyphens
     * @param summary one line, without a final full stop
     */
    public static Descriptor of(String id, String summary) {
        return new Descriptor(checkedId(id), summary, "", "", List.of());
    }

    static String checkedId(String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("'" + id + "' is not lower-case words joined by hyphens");
        }
        return id;
    }

    /** Returns this descriptor with a paragraph of help. */
    public Descriptor withDetails(String paragraph) {
        return new Descriptor(id, summary, paragraph, example, parameters);
    }

    /** Returns this descriptor with an example: the words that follow {@code nonstat ID}. */
    public Descriptor withExample(String words) {
        return new Descriptor(id, summary, details, words, parameters);
    }

    /** Returns this descriptor with more parameters. */
    public Descriptor with(Parameter<?>... more) {
        return with(List.of(more));
    }

    /** Returns this descriptor with more parameters. */
    public Descriptor with(List<Parameter<?>> more) {
        return new Descriptor(
                id,
                summary,
                details,
                example,
                Stream.concat(parameters.stream(), more.stream()).toList());
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public String details() {
        return details;
    }

    public String example() {
        return example;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }
}
