package org.example.released;

import org.nonstat.api.Descriptor;
import java.io.IOException;
import java.io.OutputStream;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.openide.util.lookup.ServiceProvider;
import static java.nio.charset.StandardCharsets.UTF_8;

@ServiceProvider(service = ResultWriter.class)
public final class SizeWriter implements ResultWriter {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("size", "The rows of the main table");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        out.write(("{\"rows\": " + result.tables().get(0).size() + "}\n").getBytes(UTF_8));
    }
}
