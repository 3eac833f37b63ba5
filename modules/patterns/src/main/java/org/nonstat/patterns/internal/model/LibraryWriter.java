package org.nonstat.patterns.internal.model;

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

/** Writes the library file of docs/patterns.md. */
public record LibraryWriter(Library library) implements Product {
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
                .put("version", LibraryReader.VERSION)
                .put("window", library.window())
                .put("transform", library.transform());
        if (library.alphabet() instanceof Binned binned) {
            root.put("scaled", binned.scaling() > 0).putPOJO("edges", binned.edges());
        } else if (library.alphabet() instanceof Letters letters) {
            root.putObject("letters")
                    .put("gram", letters.gram())
                    .put("vowels", letters.vowels())
                    .put("sorted", letters.sorted())
                    .putPOJO("known", letters.known());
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
            Optional.ofNullable(regime.law()).ifPresent(law -> write(pattern.putObject("law"), law));
        }
        root.putPOJO("transitions", library.regimes().stream().map(Regime::next).toList());
        write(root.putObject("transitionTime"), library.transitionTime());
        return (json.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                                .writeValueAsString(root)
                        + "\n")
                .getBytes(UTF_8);
    }

    private static void write(ObjectNode node, Law law) {
        node.put("type", law.type());
        boolean lists = law.type().equals("sample") || law.type().equals("histogram");
        new TreeMap<>(law.numbers())
                .forEach((name, numbers) -> node.putPOJO(name, lists ? numbers : (Object) numbers[0]));
    }
}
