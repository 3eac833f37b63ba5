package org.nonstat.api;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis found, as plain data. People read its headline, key figures, warnings and sections, and then the rest
 * as details; programs read its summary and tables by their keys. What an analysis leaves unsaid is made from the rest.
 */
public final class Result {

    /** How the headline should strike its reader. */
    public enum Tone {
        NEUTRAL,
        /** What the user hoped for, or all is quiet. */
        GOOD,
        /** The answer is doubtful or disappointing. */
        CAUTION,
        /** Something was found that calls for attention. */
        ALERT
    }

    /** How much a warning matters, the gravest first. */
    public enum Severity {
        /** The answer may be wrong or void. */
        SERIOUS,
        /** It bears on how the answer is read. */
        CAUTION,
        /** It is good to know. */
        NOTE
    }

    private final ResultParts parts;

    private Result(ResultParts parts) {
        this.parts = parts;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the id of the analysis. */
    public String analysis() {
        return parts.analysis;
    }

    /** Returns the title of the analysis. */
    public String title() {
        return parts.title.isEmpty() ? Words.title(parts.analysis) : parts.title;
    }

    /** Returns the names of the files that were analysed. */
    public List<String> files() {
        return parts.files;
    }

    /** Returns the command that gives this result again, or an empty string. */
    public String command() {
        return parts.command;
    }

    /** Returns the parameters in force, with those that were chosen for the user. */
    public Map<String, Object> parameters() {
        return Collections.unmodifiableMap(parts.parameters);
    }

    /** Returns the answer in one sentence: by default the first finding, or else an empty string. */
    public String headline() {
        return parts.headline.isEmpty() ? parts.findings.stream().findFirst().orElse("") : parts.headline;
    }

    public Tone tone() {
        return parts.tone;
    }

    /** Returns up to six figures that bear the headline out. A result without a headline gives its first figures. */
    public List<Figure> keyFigures() {
        return parts.keyFigures.isEmpty() && parts.headline.isEmpty()
                ? figures().stream().limit(ResultParts.MOST_KEY_FIGURES).toList()
                : List.copyOf(parts.keyFigures);
    }

    /** Returns the questions that are answered. By default one untitled section holds the findings, charts and main table. */
    public List<Section> sections() {
        if (!parts.sections.isEmpty()) {
            return List.copyOf(parts.sections);
        }
        return List.of(new Section(
                "",
                findings().stream().skip(1).toList(),
                charts(),
                shownTables().stream().limit(1).toList()));
    }

    /** Returns all that was found, in sentences, the headline first. Those that are in no section are details. */
    public List<String> findings() {
        return Stream.concat(Stream.of(parts.headline).filter(text -> !text.isEmpty()), parts.findings.stream())
                .distinct()
                .toList();
    }

    /** Returns the figures by their keys. A value is a number, a text, a flag or null; NaN also means missing. */
    public Map<String, @Nullable Object> summary() {
        return Collections.unmodifiableMap(parts.summary);
    }

    /** Returns what people are shown of the {@link #summary}, in its order, with what each value stands for. */
    public List<Figure> figures() {
        return parts.summary.keySet().stream()
                .filter(key -> !parts.unshownKeys.contains(key))
                .map(key -> Figure.of(parts.variables.getOrDefault(key, Variable.ofKey(key)), parts.summary.get(key)))
                .toList();
    }

    /** Returns the tables, the main one first. */
    public List<Table> tables() {
        return Collections.unmodifiableList(parts.tables);
    }

    /** Returns the {@link #tables} that people are shown. */
    public List<Table> shownTables() {
        return parts.tables.stream()
                .filter(table -> !parts.unshownTables.contains(table))
                .toList();
    }

    /**
     * Returns a table by its name.
     *
     * @throws NonstatException if there is none such
     */
    public Table table(String name) {
        return parts.tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        "there is no table " + Words.quoted(name),
                        "Choose from " + parts.tables.stream().map(Table::name).collect(Collectors.joining(", "))));
    }

    /** Returns the charts, the main one first. */
    public List<Chart> charts() {
        return List.copyOf(parts.charts);
    }

    /** Returns the warnings, the gravest first. */
    public List<String> warnings() {
        return parts.warnings.keySet().stream()
                .sorted(Comparator.comparing(this::severity))
                .toList();
    }

    /** Returns how much one of the {@link #warnings} matters. */
    public Severity severity(String warning) {
        return parts.warnings.getOrDefault(warning, Severity.NOTE);
    }

    /** Returns the data that the analysis made, which can feed the next one. */
    public Optional<Dataset> derived() {
        return Optional.ofNullable(parts.derived);
    }

    public Optional<Product> product() {
        return Optional.ofNullable(parts.product);
    }

    @Override
    public String toString() {
        return headline().isEmpty() ? title() : headline();
    }

    /** Collects the parts of a result. Each keeps the order in which it was added, and no sentence is kept twice. */
    public static final class Builder {
        private final ResultParts parts = new ResultParts();

        private Builder() {}

        /** Says where the result came from. {@link Job} does this for an analysis. */
        public Builder origin(String analysisId, List<String> fileNames, String commandLine) {
            parts.analysis = analysisId;
            parts.files = List.copyOf(fileNames);
            parts.command = commandLine;
            return this;
        }

        /** Names the analysis in words. {@link Job} does this from its descriptor. */
        public Builder title(String words) {
            parts.title = words;
            return this;
        }

        /** Records the value that the analysis chose for a parameter: a number, a text, a flag or a list of those. */
        public Builder parameter(String name, Object value) {
            parts.parameters.put(name, value);
            return this;
        }

        /** Gives the answer, in one sentence that needs no knowledge of the method. */
        public Builder headline(Tone newTone, String sentence) {
            parts.tone = newTone;
            parts.headline = sentence;
            return this;
        }

        /** Adds one of at most six figures that stand under the headline. It is for people, and is not in the summary. */
        public Builder keyFigure(Figure figure) {
            if (parts.keyFigures.size() == ResultParts.MOST_KEY_FIGURES) {
                throw new IllegalStateException(
                        "a result has at most " + ResultParts.MOST_KEY_FIGURES + " key figures");
            }
            parts.keyFigures.add(figure);
            return this;
        }

        /** Adds a section. Its sentences join the findings, its charts the charts, and a table of a new name the tables. */
        public Builder section(Section section) {
            parts.sections.add(section);
            parts.findings.addAll(section.sentences());
            parts.charts.addAll(section.charts());
            return this;
        }

        /** Adds a sentence. In a result that has sections, it is a detail. */
        public Builder finding(String sentence) {
            parts.findings.add(sentence);
            return this;
        }

        /** Adds a figure whose title is made from its key. */
        public Builder summary(String key, @Nullable Object value) {
            parts.summary.put(key, value);
            return this;
        }

        public Builder summary(String key, Variable variable, @Nullable Object value) {
            parts.variables.put(key, variable);
            return summary(key, value);
        }

        public Builder table(Table table) {
            parts.tables.add(table);
            return this;
        }

        public Builder chart(Chart chart) {
            parts.charts.add(chart);
            return this;
        }

        /** Adds a warning of the rank {@link Severity#CAUTION}. */
        public Builder warning(String sentence) {
            return warning(Severity.CAUTION, sentence);
        }

        public Builder warning(Severity severity, String sentence) {
            parts.warnings.putIfAbsent(sentence, severity);
            return this;
        }

        public Builder derived(Dataset dataset) {
            parts.derived = dataset;
            return this;
        }

        public Builder product(Product made) {
            parts.product = made;
            return this;
        }

        /** Adds all the parts of another result but its origin. The first headline and the first six key figures stay. */
        public Builder include(Result other) {
            parts.addAll(other.parts);
            return this;
        }

        /** Adds the parameters, summary and tables of another result for programs alone, as when they do not suit the data. */
        public Builder includeUnshown(Result other) {
            parts.addData(other.parts);
            parts.unshownKeys.addAll(other.parts.summary.keySet());
            parts.unshownTables.addAll(other.parts.tables);
            return this;
        }

        public Result build() {
            return new Result(parts.completed());
        }
    }
}
