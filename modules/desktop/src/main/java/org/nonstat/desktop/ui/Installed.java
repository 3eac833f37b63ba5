package org.nonstat.desktop.ui;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Analysis;
import org.nonstat.api.DataReader;
import org.nonstat.api.Datasets;
import org.nonstat.api.Descriptor;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.Parameter;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** What the extensions say of themselves, kept until a plugin comes or goes. They make it anew whenever they are asked. */
public final class Installed {

    /** The descriptor of an analysis holds the parameters of the models. */
    private static final List<Lookup.Result<?>> WATCHED = List.of(
            Lookup.getDefault().lookupResult(Analysis.class),
            Lookup.getDefault().lookupResult(EvolutionModel.class),
            Lookup.getDefault().lookupResult(DataReader.class));

    private static final ChangeSupport CHANGES = new ChangeSupport(Installed.class);

    private record Known(Map<Analysis, Descriptor> analyses, List<Parameter<?>> readingOptions) {}

    private static volatile @Nullable Known known;

    static {
        for (Lookup.Result<?> result : WATCHED) {
            result.allItems();
            result.addLookupListener(event -> RequestProcessor.getDefault().execute(() -> {
                known = ask();
                SwingUtilities.invokeLater(CHANGES::fireChange);
            }));
        }
    }

    private Installed() {}

    private static Known ask() {
        Map<Analysis, Descriptor> analyses = new LinkedHashMap<>();
        Extensions.all(Analysis.class).forEach(analysis -> analyses.put(analysis, analysis.descriptor()));
        return new Known(Collections.unmodifiableMap(analyses), Datasets.parameters());
    }

    private static Known known() {
        Known now = known;
        if (now == null) {
            now = ask();
            known = now;
        }
        return now;
    }

    /** Fires on the event thread when a plugin has come or gone. */
    public static ChangeSupport changes() {
        return CHANGES;
    }

    public static Map<Analysis, Descriptor> analyses() {
        return known().analyses();
    }

    public static Optional<Analysis> analysis(String id) {
        return analyses().entrySet().stream()
                .filter(one -> one.getValue().id().equals(id))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static Descriptor descriptor(Analysis analysis) {
        return Objects.requireNonNullElseGet(analyses().get(analysis), analysis::descriptor);
    }

    public static List<Parameter<?>> readingOptions() {
        return known().readingOptions();
    }
}
