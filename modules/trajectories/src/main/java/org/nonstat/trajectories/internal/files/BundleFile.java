package org.nonstat.trajectories.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.forecast.Forecast;
import org.openide.util.lookup.ServiceProvider;

/** The binary format of a bundle, which docs/formats.md describes. It is mapped, so a bundle of any size can be read. */
@ServiceProvider(service = DataReader.class, position = 210)
public final class BundleFile implements DataReader {
    static final String EXTENSION = "nsb";
    private static final byte[] SIGNATURE = "NSBUNDLE".getBytes(US_ASCII);
    private static final int VERSION = 2;
    private static final int BYTES_AT_ONCE = 1 << 23;
    private static final int PART_BYTES = 1 << 30;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("bundle", "A bundle of paths in Nonstat's binary format")
                .withTitle("Bundle of paths")
                .suiting(Dataset.Kind.BUNDLE);
    }

    static void write(PathSource bundle, Map<String, String> origin, OutputStream out, Context context)
            throws IOException {
        BarSource source = bundle.bars();
        BarLayout layout = BarLayout.of(source.bars().apply(0));
        BarHeader more = new BarHeader(layout, bundle.timeline(), source.sampleSize(), source.history());
        DataOutputStream header = new DataOutputStream(out);
        header.write(SIGNATURE);
        // A bundle that needs nothing of the later version can still be read by older programs.
        header.writeInt(more.isPlain() ? 1 : VERSION);
        header.writeInt(bundle.paths());
        header.writeInt(bundle.steps());
        header.writeUTF(bundle.timeline().clock().name());
        header.writeLong(bundle.timeline().time(0));
        header.writeDouble(bundle.timeline().rate().orElse(Double.NaN));
        header.writeShort(origin.size());
        for (Map.Entry<String, String> entry : origin.entrySet()) {
            header.writeUTF(entry.getKey());
            header.writeUTF(entry.getValue());
        }
        if (!more.isPlain()) {
            more.write(header);
        }
        int length = layout.columns() * (bundle.steps() + 1);
        int batch = Math.max(1, BYTES_AT_ONCE / Double.BYTES / length);
        for (int done = 0; done < bundle.paths(); done += batch) {
            int first = done;
            ByteBuffer bytes = ByteBuffer.allocate(Math.min(batch, bundle.paths() - done) * length * Double.BYTES);
            context.part("Writing the bundle", done / (double) bundle.paths(), 0)
                    .forEach(
                            "",
                            bytes.capacity() / Double.BYTES / length,
                            k -> layout.put(source.bars().apply(first + k), bytes.asDoubleBuffer(), k * length));
            out.write(bytes.array());
        }
    }

    @Override
    public Match match(Source source) throws IOException {
        return Arrays.equals(Arrays.copyOf(source.head(), SIGNATURE.length), SIGNATURE) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        try (FileChannel file = FileChannel.open(source.file())) {
            DataInputStream header = new DataInputStream(Channels.newInputStream(file));
            if (!Arrays.equals(header.readNBytes(SIGNATURE.length), SIGNATURE)) {
                throw NonstatException.badData("it is not a binary bundle", "Let the reader be chosen by the content")
                        .about("reader");
            }
            int version = header.readInt();
            if (version < 1 || version > VERSION) {
                throw NonstatException.badData(
                        "it is a bundle of version " + version + ", and this Nonstat reads up to version " + VERSION,
                        "Use a newer Nonstat");
            }
            int paths = header.readInt();
            int steps = header.readInt();
            Clock clock = Clock.valueOf(header.readUTF());
            long start = header.readLong();
            double rate = header.readDouble();
            Dataset.Builder dataset = Dataset.builder(source.name(), Dataset.Kind.BUNDLE);
            for (int entries = header.readUnsignedShort(); entries > 0; entries--) {
                dataset.guess("made with " + header.readUTF(), header.readUTF());
            }
            if (paths < 1 || paths == Integer.MAX_VALUE || steps < 1 || steps > Forecast.LONGEST_HORIZON) {
                throw damaged();
            }
            Timeline even = BarHeader.even(steps + 1, clock, start, rate);
            BarHeader more = version == 1 ? BarHeader.plain(even) : BarHeader.read(header, clock, even);
            if (file.size() - file.position() != (steps + 1L) * more.layout().columns() * paths * Double.BYTES) {
                throw damaged();
            }
            Paths all = new Paths(file, paths, more.timeline(), more.layout());
            return dataset.series(all)
                    .main(1)
                    .attachment(new BarSource(more.history(), more.sampleSize(), all::bars))
                    .build();
        } catch (EOFException | UTFDataFormatException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private static NonstatException damaged() {
        return NonstatException.badData("the bundle is cut short or damaged", "Copy or generate it again");
    }

    /** The step, then each path, made when it is asked for. */
    private static final class Paths extends AbstractList<Series> {
        private final List<DoubleBuffer> parts = new ArrayList<>();
        private final int paths;
        private final int perPart;
        private final Timeline timeline;

        private final BarLayout layout;

        Paths(FileChannel file, int paths, Timeline timeline, BarLayout layout) throws IOException {
            this.layout = layout;
            this.paths = paths;
            this.timeline = timeline;
            long pathBytes = (long) layout.columns() * timeline.size() * Double.BYTES;
            perPart = (int) (PART_BYTES / pathBytes);
            for (long first = 0; first < paths; first += perPart) {
                parts.add(file.map(
                                FileChannel.MapMode.READ_ONLY,
                                file.position() + first * pathBytes,
                                Math.min(perPart, paths - first) * pathBytes)
                        .asDoubleBuffer());
            }
        }

        private int first(int path) {
            return path % perPart * layout.columns() * timeline.size();
        }

        Bars bars(int path) {
            return layout.get(get(path + 1), parts.get(path / perPart), first(path));
        }

        @Override
        public int size() {
            return paths + 1;
        }

        @Override
        public Series get(int index) {
            if (Objects.checkIndex(index, size()) == 0) {
                return Series.of("step", Values.computed(timeline.size(), step -> step), timeline)
                        .withRole(Series.Role.ROW_NUMBER);
            }
            DoubleBuffer part = parts.get((index - 1) / perPart);
            int first = first(index - 1);
            return Series.of(
                    "path" + index, Values.computed(timeline.size(), step -> part.get(first + step)), timeline);
        }
    }
}
