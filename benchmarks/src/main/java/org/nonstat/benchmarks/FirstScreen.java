package org.nonstat.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Span;
import org.nonstat.recording.drawing.TraceScene;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Setting;
import org.nonstat.recording.signals.Traces;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;

/** What the first screen of a 3 GB recording with annotations costs, from a cold disk, beside reading the file once. It needs Linux. */
final class FirstScreen {
    private static final int SAMPLES = 10 * Distances.SAMPLES;

    private FirstScreen() {}

    static void print() {
        try {
            // The classes are loaded on a small file, so that only the large one is read in what is counted.
            show(Path.of("samples/eeg.edf"));
            Path file = Fixtures.annotatedRecording(Fixtures.CHANNELS, SAMPLES);
            double[] screen = cost(file, () -> show(file));
            double[] whole = cost(file, () -> {
                try (InputStream in = Files.newInputStream(file)) {
                    in.transferTo(OutputStream.nullOutputStream());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            System.out.println("first screen: " + Words.brief(screen[0]) + " s, and " + Words.brief(screen[1] / 1e6)
                    + " MB of the "
                    + Words.brief(Files.size(file) / 1e6) + " from the disk; ÷ reading it once: "
                    + Words.brief(screen[0] / whole[0]) + " in time, "
                    + Words.brief(screen[1] / whole[1]) + " in bytes");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the desktop does from the choice of a file to its first picture. */
    private static void show(Path file) {
        Item item = Item.data(file, Arguments.none());
        Dataset data = new Studies().dataset(Workspace.empty(), item, Context.create());
        Traces traces = Traces.empty(data).with(data, Setting.NONE, Context.create());
        Raster raster = new Raster(1000, 650, 1);
        new TraceScene(traces, Markers.NONE, new Span(0, traces.axis().usualPage()), 0, Fixtures.CHANNELS, 1, "")
                .draw(raster, raster.begin(Integer.MAX_VALUE));
    }

    /** The seconds, and the bytes that came from the disk. */
    private static double[] cost(Path file, Runnable work) throws IOException {
        System.gc();
        for (String[] command : List.of(
                new String[] {"sync"}, new String[] {"dd", "if=" + file, "iflag=nocache", "count=0", "status=none"})) {
            new ProcessBuilder(command).inheritIO().start().onExit().join();
        }
        long bytes = bytesRead();
        long start = System.nanoTime();
        work.run();
        return new double[] {(System.nanoTime() - start) / 1e9, (double) (bytesRead() - bytes)};
    }

    private static long bytesRead() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/io")).stream()
                .filter(line -> line.startsWith("read_bytes"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
