package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeferredScanTest {
    private static final List<Event> FOUND = List.of(Event.of(1, 0, "found"));

    private final AtomicInteger passes = new AtomicInteger();

    private Dataset deferring(Consumer<Dataset.Builder> pass) {
        return Dataset.builder("night.edf", Dataset.Kind.RECORDING)
                .warning("before")
                .scanLater(notes -> {
                    passes.incrementAndGet();
                    pass.accept(notes);
                })
                .warning("after")
                .build();
    }

    @Test
    void copiesShareOnePassAndDoNotForceIt() {
        Dataset first = deferring(notes -> notes.events(FOUND).warning("scanned"));
        Dataset copy = first.toBuilder().warning("last").build();
        assertThat(copy.isScanned()).isFalse();
        assertThat(passes).hasValue(0);
        assertThat(copy.warnings()).containsExactly("before", "scanned", "after", "last");
        assertThat(first.isScanned()).isTrue();
        assertThat(first.events()).isEqualTo(FOUND);
        assertThat(passes).hasValue(1);
        assertThatIllegalStateException().isThrownBy(() -> first.toBuilder().scanLater(notes -> {}));
    }

    @Test
    void laterEventsReplaceThoseOfThePassButNotItsWarnings() {
        Dataset copy = deferring(notes -> notes.events(FOUND).warning("scanned")).toBuilder()
                .events(List.of())
                .build();
        assertThat(copy.events()).isEmpty();
        assertThat(copy.isScanned()).isFalse();
        assertThat(copy.warnings()).contains("scanned");
    }

    @Test
    void threadsWaitForOnePassAndIsScannedDoesNot() {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<List<Event>> read = new CompletableFuture<>();
        Dataset dataset = deferring(notes -> {
            begun.complete(true);
            notes.events(read.join());
        });
        List<CompletableFuture<List<Event>>> askers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(dataset::events, task -> new Thread(task).start()))
                .limit(4)
                .toList();
        assertThat(begun.join()).isTrue();
        boolean scannedMeanwhile = dataset.isScanned();
        read.complete(FOUND);
        assertThat(scannedMeanwhile).isFalse();
        assertThat(askers).allSatisfy(asker -> assertThat(asker.join()).isEqualTo(FOUND));
        assertThat(passes).hasValue(1);
    }

    @Test
    void aFailureNamesTheFileThatWasReadAndIsKept() {
        for (RuntimeException fault : List.of(
                NonstatException.badData("it is bad", "Mend it"), new UncheckedIOException(new EOFException()))) {
            Dataset renamed = deferring(notes -> {
                        throw fault;
                    })
                    .toBuilder()
                    .name("archive.zip")
                    .build();
            assertThatThrownBy(renamed::events)
                    .isInstanceOf(NonstatException.class)
                    .hasMessageStartingWith("night.edf: ");
            assertThat(renamed.isScanned()).isTrue();
            assertThatThrownBy(renamed::warnings).hasMessageStartingWith("night.edf: ");
        }
        assertThat(passes).hasValue(2);
    }
}
