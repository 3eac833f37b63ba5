package org.nonstat.patterns.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.nonstat.api.Context;
import org.nonstat.api.Product;
import org.nonstat.patterns.internal.model.Binned;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Numeric;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Shaped;
import org.nonstat.patterns.internal.model.StoredDistribution;

/** Writes the library file of docs/patterns.md, in the earliest version that can hold it. */
public record LibraryWriter(Library library) implements Product {
    /** The library behind a product, if it is one. */
    public static Optional<Library> libraryOf(Product product) {
        return product instanceof LibraryWriter writer ? Optional.of(writer.library) : Optional.empty();
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public void write(String extension, OutputStream out, Context context) throws IOException {
        out.write(bytes());
    }

    public byte[] bytes() throws IOException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode root = json.createObjectNode()
                .put("format", "nonstat-library")
                .put("version", library.alphabet() instanceof Shaped ? ShapesField.SINCE : 1)
                .put("window", library.window())
                .put("transform", library.transform());
        if (library.alphabet() instanceof Numeric numbers) {
            Binned binned = numbers.bins();
            root.put("scaled", binned.scaling() > 0).putPOJO("edges", binned.edges());
        } else if (library.alphabet() instanceof Letters letters) {
            root.putObject("letters")
                    .put("gram", letters.gram())
                    .put("vowels", letters.vowels())
                    .put("sorted", letters.sorted())
                    .putPOJO("known", letters.known());
        }
        if (library.alphabet() instanceof Shaped shaped) {
            ShapesField.write(root.putArray(ShapesField.NAME), shaped.books());
        }
        ArrayNode patterns = root.putArray("patterns");
        for (Regime regime : library.regimes()) {
            ObjectNode pattern = patterns.addObject()
                    .put("name", regime.name())
                    .put("colour", regime.colour())
                    .put("probability", regime.probability())
                    .put("level", regime.level())
                    .putPOJO("shares", regime.shares());
            write(pattern.putObject("dwell"), regime.dwell());
            Optional.ofNullable(regime.values())
                    .ifPresent(distribution -> write(pattern.putObject("law"), distribution));
        }
        root.putPOJO("transitions", library.regimes().stream().map(Regime::next).toList());
        write(root.putObject("transitionTime"), library.transitionTime());
        return (json.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                                .writeValueAsString(root)
                        + "\n")
                .getBytes(UTF_8);
    }

    private static void write(ObjectNode node, StoredDistribution distribution) {
        node.put("type", distribution.type());
        boolean lists =
                distribution.type().equals("sample") || distribution.type().equals("histogram");
        new TreeMap<>(distribution.numbers())
                .forEach((name, numbers) -> node.putPOJO(name, lists ? numbers : (Object) numbers[0]));
    }
}
