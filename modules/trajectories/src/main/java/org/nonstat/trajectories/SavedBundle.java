package org.nonstat.trajectories;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.nonstat.api.Bars;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Timeline;
import org.nonstat.trajectories.internal.files.BarSource;

/** The paths of a dataset whose first series is the step. */
final class SavedBundle implements Bundle {
    private final Dataset saved;

    SavedBundle(Dataset saved) {
        if (saved.kind() != Dataset.Kind.BUNDLE
                || saved.series().size() < 2
                || saved.series().get(0).size() < 2) {
            throw NonstatException.badData("it is no bundle of paths", "Give a file that 'nonstat generate' has saved")
                    .inFile(saved.name());
        }
        this.saved = saved;
    }

    @Override
    public int paths() {
        return saved.series().size() - 1;
    }

    @Override
    public int steps() {
        return timeline().size() - 1;
    }

    @Override
    public Timeline timeline() {
        return saved.series().get(0).timeline();
    }

    @Override
    public Optional<Bars> history() {
        return saved.attachment(BarSource.class).flatMap(BarSource::history);
    }

    @Override
    public OptionalInt sampleSize() {
        return saved.attachment(BarSource.class).map(BarSource::sampleSize).orElse(OptionalInt.empty());
    }

    @Override
    public Bars bars(int path) {
        // Reading the closes refuses a path with a missing value.
        Bars closes = Bundle.super.bars(path);
        return saved.attachment(BarSource.class)
                .map(source -> source.bars().apply(path))
                .orElse(closes);
    }

    @Override
    public void fill(int path, double[] into) {
        saved.series().get(Objects.checkIndex(path, paths()) + 1).values().read(0, into, 0, steps() + 1);
        for (int step = steps(); step >= 0; step--) {
            if (!Double.isFinite(into[step])) {
                throw NonstatException.badData(
                                "path " + (path + 1) + " has no value at step " + step, "Generate the bundle again")
                        .inFile(saved.name());
            }
        }
    }
}
