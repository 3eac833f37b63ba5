package org.nonstat.readers.internal.container;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Source;
import org.nonstat.readers.internal.Limits;
import org.openide.util.lookup.ServiceProvider;

/** A folder of pieces of one series, such as a file for each day. */
@ServiceProvider(service = DataReader.class, position = 120)
public final class FolderReader implements DataReader {
    private static final int DEEPEST = 6;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("folder", "A folder of pieces of one series")
                .withTitle("Folder of files")
                .with(Pieces.ENTRY);
    }

    @Override
    public Match match(Source source) {
        return source.isFolder() ? Match.CONTAINER : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        Path folder = source.file().toRealPath();
        try (Stream<Path> files = Files.walk(folder, DEEPEST)) {
            List<Pieces.Entry> entries = files.filter(Files::isRegularFile)
                    .limit(Limits.PIECES + 1L)
                    .map(file -> new Pieces.Entry(
                            folder.relativize(file).toString().replace(File.separatorChar, '/'),
                            file.toFile().length(),
                            Source.of(file)))
                    .toList();
            return Pieces.read(source.name(), entries, arguments, context);
        }
    }
}
