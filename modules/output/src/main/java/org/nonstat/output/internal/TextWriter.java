package org.nonstat.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.openide.util.lookup.ServiceProvider;

/** A whole result as plain text, as a file should hold it. */
@ServiceProvider(service = ResultWriter.class, position = 0)
public final class TextWriter implements ResultWriter {

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("text", "Sentences and aligned tables").withTitle("Plain text");
    }

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        out.write(TextPage.detailed(result, true).getBytes(UTF_8));
    }
}
