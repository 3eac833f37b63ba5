package org.nonstat.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Result} holds. A builder fills one, and each result gets a copy that nobody changes. */
final class ResultParts {
    static final int MOST_KEY_FIGURES = 6;

    final Map<String, Object> parameters = new LinkedHashMap<>();
    final List<Figure> keyFigures = new ArrayList<>();
    final List<Section> sections = new ArrayList<>();
    final Set<String> findings = new LinkedHashSet<>();
    final Map<String, @Nullable Object> summary = new LinkedHashMap<>();
    final Map<String, Variable> variables = new HashMap<>();
    final List<Table> tables = new ArrayList<>();
    final Set<Chart> charts = new LinkedHashSet<>();
    final Map<String, Result.Severity> warnings = new LinkedHashMap<>();
    final Set<String> unshownKeys = new HashSet<>();
    final Set<Table> unshownTables = new HashSet<>();
    String analysis = "";
    String title = "";
    List<String> files = List.of();
    String command = "";
    String headline = "";
    Result.Tone tone = Result.Tone.NEUTRAL;

    @Nullable
    Dataset derived;

    @Nullable
    Product product;

    /** Adds what programs read. */
    void addData(ResultParts from) {
        parameters.putAll(from.parameters);
        summary.putAll(from.summary);
        variables.keySet().removeAll(from.summary.keySet());
        variables.putAll(from.variables);
        tables.addAll(from.tables);
        unshownKeys.addAll(from.unshownKeys);
        unshownTables.addAll(from.unshownTables);
    }

    void addAll(ResultParts from) {
        addData(from);
        title = title.isEmpty() ? from.title : title;
        if (headline.isEmpty()) {
            headline = from.headline;
            tone = from.tone;
        } else if (!from.headline.isEmpty()) {
            findings.add(from.headline);
        }
        from.keyFigures.stream().limit(MOST_KEY_FIGURES - keyFigures.size()).forEach(keyFigures::add);
        sections.addAll(from.sections);
        findings.addAll(from.findings);
        charts.addAll(from.charts);
        from.warnings.forEach(warnings::putIfAbsent);
        derived = from.derived == null ? derived : from.derived;
        product = from.product == null ? product : from.product;
    }

    /** A copy whose tables take in those that only a section has. */
    ResultParts completed() {
        ResultParts copy = new ResultParts();
        copy.analysis = analysis;
        copy.files = files;
        copy.command = command;
        copy.addAll(this);
        sections.stream().flatMap(section -> section.tables().stream()).forEach(table -> {
            if (copy.tables.stream().noneMatch(known -> known.name().equals(table.name()))) {
                copy.tables.add(table);
            }
        });
        return copy;
    }
}
