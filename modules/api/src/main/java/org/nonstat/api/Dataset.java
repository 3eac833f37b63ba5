package org.nonstat.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one file holds: series, text columns and events, with what the reader guessed and what it warns of. */
public final class Dataset {
    /** What sort of file it was. */
    public enum Kind {
        TABLE,
        QUOTES,
        CATALOGUE,
        RECORDING,
        TEXT,
        BUNDLE
    }

    private static final int NAMES_SHOWN = 12;

    private final Builder parts;

    private Dataset(Builder parts) {
        this.parts = parts;
    }

    public static Builder builder(String name, Kind kind) {
        return new Builder(name, kind);
    }

    /** Returns the name of the file, as the user gave it. */
    public String name() {
        return parts.name;
    }

    public Kind kind() {
        return parts.kind;
    }

    /** Returns the numeric series, in the order of the file. */
    public List<Series> series() {
        return parts.series;
    }

    /**
     * Returns the series that an analysis takes by default.
     *
     * @throws NonstatException if there is no series
     */
    public Series main() {
        if (parts.series.isEmpty()) {
            throw NonstatException.badData(
                            "it holds no numeric series", "Run 'nonstat info' on it to see what it holds")
                    .inFile(name());
        }
        return parts.series.get(parts.main);
    }

    /**
     * Returns a series by its name in any letter case, or by its number from 1.
     *
     * @throws NonstatException if there is none such
     */
    public Series series(String nameOrNumber) {
        return find(nameOrNumber).orElseThrow(() -> {
            String names =
                    series().stream().limit(NAMES_SHOWN).map(Series::name).collect(Collectors.joining(", "));
            String more = series().size() > NAMES_SHOWN ? " and " + (series().size() - NAMES_SHOWN) + " more" : "";
            return NonstatException.badUsage(
                            "there is no series '" + nameOrNumber + "'",
                            names.isEmpty() ? "The file has none" : "Choose from " + names + more)
                    .inFile(name())
                    .about("column");
        });
    }

    /** Returns a series by its name in any letter case, or by its number from 1, if there is one. */
    public Optional<Series> find(String nameOrNumber) {
        String wanted = nameOrNumber.strip();
        String bare = wanted.replaceAll("^<(.*)>$", "$1");
        int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        return named(wanted::equals)
                .or(() -> named(bare::equalsIgnoreCase))
                .or(() -> number >= 1 && number <= series().size()
                        ? Optional.of(series().get(number - 1))
                        : Optional.empty());
    }

    private Optional<Series> named(Predicate<String> wanted) {
        return series().stream().filter(series -> wanted.test(series.name())).findFirst();
    }

    public List<Labels> labels() {
        return parts.labels;
    }

    /**
     * Returns the events. Unless {@link #isScanned}, this takes a pass over the file.
     *
     * @throws NonstatException if that pass fails
     */
    public List<Event> events() {
        return parts.scan != null && parts.eventsFromScan ? parts.scan.found().events() : parts.events;
    }

    /** Returns how the file was read. Where a guess can be overridden, its key is the name of the option. */
    public Map<String, String> guesses() {
        return Collections.unmodifiableMap(parts.guesses);
    }

    /**
     * Returns what the reader warns of. Unless {@link #isScanned}, this takes a pass over the file.
     *
     * @throws NonstatException if that pass fails
     */
    public List<String> warnings() {
        if (parts.scan == null) {
            return Collections.unmodifiableList(parts.warnings);
        }
        List<String> all = new ArrayList<>(parts.warnings);
        all.addAll(parts.warningsBeforeScan, parts.scan.found().warnings());
        return Collections.unmodifiableList(all);
    }

    /** Returns false while {@link #events} or {@link #warnings} would still take a pass over the file. It never waits. */
    public boolean isScanned() {
        return parts.scan == null || parts.scan.isDone();
    }

    /** Returns what else the file holds, for the analyses of the module that read it: a library of patterns, say. */
    public <T> Optional<T> attachment(Class<T> type) {
        return Optional.ofNullable(parts.attachment).filter(type::isInstance).map(type::cast);
    }

    /** Returns a builder that starts with all that this dataset holds. */
    public Builder toBuilder() {
        return parts.copy();
    }

    /** Collects the parts of a dataset. */
    public static final class Builder {
        private String name;
        private Kind kind;
        private List<Series> series = List.of();
        private int main;
        private @Nullable Object attachment;
        private List<Labels> labels = List.of();
        private List<Event> events = List.of();
        private final Map<String, String> guesses = new LinkedHashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private @Nullable DeferredScan scan;
        private boolean eventsFromScan;
        private int warningsBeforeScan;

        private Builder(String name, Kind kind) {
            this.name = name;
            this.kind = kind;
        }

        public Builder name(String newName) {
            name = newName;
            return this;
        }

        public Builder kind(Kind newKind) {
            kind = newKind;
            return this;
        }

        /** Sets the series. The list is not copied, so it may make its elements on demand; it must not change. */
        public Builder series(List<Series> all) {
            series = Collections.unmodifiableList(all);
            return this;
        }

        /** Sets the index of the main series. The default is the first. */
        public Builder main(int index) {
            main = index;
            return this;
        }

        public Builder labels(List<Labels> all) {
            labels = List.copyOf(all);
            return this;
        }

        public Builder events(List<Event> all) {
            events = List.copyOf(all);
            eventsFromScan = false;
            return this;
        }

        /**
         * Puts off a pass over the file until events or warnings are first asked for. The pass runs once, on the thread
         * that asks, and fills an empty builder. Its events and warnings count as if they were given here, and all else
         * in it is ignored. It outlives the reading, so it must not use the reader's {@link Context}.
         *
         * @throws IllegalStateException if a pass is put off already
         */
        public Builder scanLater(Consumer<Builder> pass) {
            if (scan != null) {
                throw new IllegalStateException("a dataset can put off only one pass");
            }
            scan = new DeferredScan(name, kind, pass);
            eventsFromScan = true;
            warningsBeforeScan = warnings.size();
            return this;
        }

        /** Attaches something that does not change. */
        public Builder attachment(Object content) {
            attachment = content;
            return this;
        }

        public Builder guess(String subject, String value) {
            guesses.put(subject, value);
            return this;
        }

        public Builder warning(String sentence) {
            warnings.add(sentence);
            return this;
        }

        public Dataset build() {
            return new Dataset(copy());
        }

        private Builder copy() {
            Builder copy = new Builder(name, kind).main(main).labels(labels).events(events);
            copy.series = series;
            copy.attachment = attachment;
            copy.guesses.putAll(guesses);
            copy.warnings.addAll(warnings);
            copy.scan = scan;
            copy.eventsFromScan = eventsFromScan;
            copy.warningsBeforeScan = warningsBeforeScan;
            return copy;
        }
    }
}
