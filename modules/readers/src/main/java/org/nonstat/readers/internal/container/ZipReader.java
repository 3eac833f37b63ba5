package org.nonstat.readers.internal.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Source;
import org.nonstat.readers.internal.Unpacking;
import org.openide.util.lookup.ServiceProvider;

/** A zip archive: its one data file, or its files as pieces of one series. */
@ServiceProvider(service = DataReader.class, position = 110)
public final class ZipReader implements DataReader {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("zip", "A zip archive of one readable file, or of pieces of one series")
                .withTitle("Zip archive")
                .with(Pieces.ENTRY);
    }

    @Override
    public Match match(Source source) throws IOException {
        return Unpacking.startsWith(source, "PK\3\4") || Unpacking.startsWith(source, "PK\5\6")
                ? Match.CONTAINER
                : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        // Names that are not marked as UTF-8 are in an unknown code page; Latin-1 at least decodes any bytes.
        try (ZipFile zip = new ZipFile(source.file().toFile(), ISO_8859_1)) {
            if (zip.getEntry("mimetype") != null || zip.getEntry("[Content_Types].xml") != null) {
                throw NonstatException.badData(
                        "it is an office document of a kind that no reader knows", "Save it as xlsx or CSV");
            }
            List<Pieces.Entry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> new Pieces.Entry(
                            entry.getName(),
                            entry.getSize(),
                            Source.of(
                                    source.name() + "/" + entry.getName(),
                                    () -> Unpacking.limited(zip.getInputStream(entry)))))
                    .toList();
            Unpacking.checkSize(
                    (long) entries.stream().mapToDouble(Pieces.Entry::size).sum());
            return Pieces.read(source.name(), entries, Unpacking.deeper(arguments), context);
        } catch (ZipException e) {
            if (String.valueOf(e.getMessage()).contains("encrypted")) {
                throw NonstatException.badData("it is protected by a password", "Unpack it first");
            }
            throw e;
        }
    }
}
