package org.nonstat.api;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A pass over a file that is made once, when it is first needed. The copies of a dataset share it. */
final class DeferredScan {
    private final String file;
    private final Dataset.Kind kind;
    private final Consumer<Dataset.Builder> pass;
    private volatile @Nullable Dataset found;
    private volatile @Nullable NonstatException failure;

    DeferredScan(String file, Dataset.Kind kind, Consumer<Dataset.Builder> pass) {
        this.file = file;
        this.kind = kind;
        this.pass = pass;
    }

    boolean isDone() {
        return found != null || failure != null;
    }

    /** A fault of the file is kept, since another pass would only find it again. */
    synchronized Dataset found() {
        if (!isDone()) {
            try {
                Dataset.Builder notes = Dataset.builder(file, kind);
                pass.accept(notes);
                found = notes.build();
            } catch (NonstatException e) {
                failure = e.inFile(file);
            } catch (UncheckedIOException e) {
                failure = NonstatException.of(Objects.requireNonNull(e.getCause()), file);
            }
        }
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(found);
    }
}
