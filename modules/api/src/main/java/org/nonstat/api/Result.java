package org.nonstat.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an analysis found, as plain data: sentences, figures, tables and descriptions of charts. */
public final class Result {
    private final Builder parts;

    private Result(Builder parts) {
        this.parts = parts;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the id of the analysis. */
    public String analysis() {
        return parts.analysis;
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

    /** Returns what was found, in sentences. */
    public List<String> findings() {
        return List.copyOf(parts.findings);
    }

    /** Returns the headline figures. A value is a number, a text, a flag or null; NaN also means missing. */
    public Map<String, @Nullable Object> summary() {
        return Collections.unmodifiableMap(parts.summary);
    }

    /** Returns the tables, the main one first. */
    public List<Table> tables() {
        return Collections.unmodifiableList(parts.tables);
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
        return Collections.unmodifiableList(parts.charts);
    }

    public List<String> warnings() {
        return List.copyOf(parts.warnings);
    }

    /** Returns the data that the analysis made, which can feed the next one. */
    public Optional<Dataset> derived() {
        return Optional.ofNullable(parts.derived);
    }

    public Optional<Product> product() {
        return Optional.ofNullable(parts.product);
    }

    /** Collects the parts of a result. Each keeps the order in which it was added, and no sentence is kept twice. */
    public static final class Builder {
        private String analysis = "";
        private List<String> files = List.of();
        private String command = "";
        private final Map<String, Object> parameters = new LinkedHashMap<>();
        private final Set<String> findings = new LinkedHashSet<>();
        private final Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private @Nullable Dataset derived;
        private @Nullable Product product;

        private Builder() {}

        /** Says where the result came from. {@link Job} does this for an analysis. */
        public Builder origin(String analysisId, List<String> fileNames, String commandLine) {
            analysis = analysisId;
            files = List.copyOf(fileNames);
            command = commandLine;
            return this;
        }

        /** Records the value that the analysis chose for a parameter: a number, a text, a flag or a list of those. */
        public Builder parameter(String name, Object value) {
            parameters.put(name, value);
            return this;
        }

        public Builder finding(String sentence) {
            findings.add(sentence);
            return this;
        }

        public Builder summary(String key, @Nullable Object value) {
            summary.put(key, value);
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder warning(String sentence) {
            warnings.add(sentence);
            return this;
        }

        public Builder derived(Dataset dataset) {
            derived = dataset;
            return this;
        }

        public Builder product(Product made) {
            product = made;
            return this;
        }

        /** Adds all the parts of another result but its origin. */
        public Builder include(Result other) {
            Builder from = other.parts;
            parameters.putAll(from.parameters);
            findings.addAll(from.findings);
            summary.putAll(from.summary);
            tables.addAll(from.tables);
            charts.addAll(from.charts);
            warnings.addAll(from.warnings);
            other.derived().ifPresent(this::derived);
            other.product().ifPresent(this::product);
            return this;
        }

        public Result build() {
            return new Result(new Builder().origin(analysis, files, command).include(new Result(this)));
        }
    }
}
