package org.nonstat.changepoints;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.lines.Place;
import org.nonstat.changepoints.internal.ranks.Score;
import org.nonstat.changepoints.internal.ranks.Split;
import org.nonstat.changepoints.internal.search.Found;

/** A place at which a series changes. */
public final class Change {
    /** What can change. Later releases may add more. */
    public enum Kind {
        /** The values become higher or lower. */
        LEVEL,
        /** The values become more or less scattered. */
        SPREAD,
        /** The mean of a polynomial score of your own. */
        SCORE,
        /** The values begin to rise or fall at another rate. */
        TREND,
        /** The values follow each other in another way: in other waves, or more or less smoothly. */
        SHAPE
    }

    /** Orders changes by their p-values, and those too small to differ by their statistics. */
    public static final Comparator<Change> CLEAREST_FIRST =
            Comparator.comparingDouble(Change::pValue).thenComparingDouble(change -> -change.statistic());

    private final Place place;
    private final double statistic;
    private final double pValue;
    private final Map<Kind, Integer> directions = new EnumMap<>(Kind.class);
    private final List<String> channels;

    Change(Split split, double pValue, Series series) {
        this.place = new Place(split.index(), split.earliest(), split.latest());
        this.statistic = Math.abs(split.z());
        this.pValue = pValue;
        this.channels = List.of(series.name());
        directions.put(kindOf(split.score()), split.z() < 0 ? 1 : -1);
    }

    Change(Found found, List<Series> searched) {
        this.place = found.cut().place();
        this.statistic = Math.sqrt(found.cut().deviance());
        this.pValue = found.cut().pValue();
        this.channels = (searched.size() == 1 ? List.of(0) : found.channels())
                .stream().map(c -> searched.get(c).name()).toList();
        found.directions().forEach((aspect, sign) -> directions.put(Kind.valueOf(aspect.name()), sign));
    }

    static Kind kindOf(Score score) {
        return score.equals(Score.WILCOXON) ? Kind.LEVEL : score.equals(Score.MOOD) ? Kind.SPREAD : Kind.SCORE;
    }

    /** Returns the index of the first value after the change, among those that are present. */
    public int index() {
        return place.index();
    }

    /** Returns the first index of a 95% interval for the place. */
    public int earliest() {
        return place.earliest();
    }

    /** Returns the last index of that interval. */
    public int latest() {
        return place.latest();
    }

    /** Returns |Z| on the stretch between the neighbouring changes. A search by ranks gives it before any allowance for autocorrelation. */
    public double statistic() {
        return statistic;
    }

    /** Returns how often a series with no change would show one as clear. It passes α only at a turn of a series that {@link Segmentation#wanders}. */
    public double pValue() {
        return pValue;
    }

    /** Returns what changed, in the order of {@link Kind}. A search by ranks gives one kind for each change. */
    public Set<Kind> kinds() {
        return Collections.unmodifiableSet(directions.keySet());
    }

    /** Returns the first of the {@link #kinds} as a word, such as {@code level}. */
    public String kind() {
        return Words.id(kinds().iterator().next());
    }

    /** Returns 1 if this kind rose, −1 if it fell, and 0 for a shape or a kind that did not change. */
    public int direction(Kind kind) {
        return directions.getOrDefault(kind, 0);
    }

    /** Returns whether the first of the {@link #kinds} rose. */
    public boolean isRise() {
        return direction(kinds().iterator().next()) > 0;
    }

    /**
     * Returns the names of the series that show the change on their own, the clearest first. Each direction is that of the series which shows its kind best.
     * A joint search gives none for a change that only all of them together show.
     */
    public List<String> channels() {
        return channels;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Change[");
        directions.forEach(
                (kind, sign) -> text.append(Words.id(kind)).append(sign > 0 ? " up " : sign < 0 ? " down " : " "));
        return text + "at " + index() + ", p " + Words.brief(pValue) + "]";
    }
}
