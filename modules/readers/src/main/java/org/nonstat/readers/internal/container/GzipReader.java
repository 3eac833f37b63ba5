package org.nonstat.readers.internal.container;

import java.io.IOException;
import java.util.zip.GZIPInputStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Source;
import org.nonstat.readers.internal.Unpacking;
import org.openide.util.lookup.ServiceProvider;

/** A file compressed with gzip. */
@ServiceProvider(service = DataReader.class, position = 100)
public final class GzipReader implements DataReader {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("gzip", "Any readable file, compressed with gzip").withTitle("Gzip file");
    }

    @Override
    public Match match(Source source) throws IOException {
        return Unpacking.startsWith(source, "\u001F\u008B") ? Match.CONTAINER : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) {
        Source unpacked =
                Source.of(source.name(), () -> Unpacking.limited(new GZIPInputStream(source.open(), 1 << 16)));
        return Datasets.read(unpacked, Unpacking.deeper(arguments), context);
    }
}
