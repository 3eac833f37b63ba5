package org.nonstat.trajectories.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Context;
import org.nonstat.api.Product;

/** A bundle as something to save. */
public record BundleProduct(PathSource bundle, Map<String, String> origin, boolean timestamps) implements Product {
    private static final int VALUES_IN_MEMORY = 8 << 20;

    @Override
    public List<String> extensions() {
        return List.of("csv", BundleFile.EXTENSION);
    }

    @Override
    public void write(String extension, OutputStream out, Context context) throws IOException {
        if (extension.equals(BundleFile.EXTENSION)) {
            BundleFile.write(bundle, origin, out, context);
        } else {
            new BundleCsv(bundle, timestamps, VALUES_IN_MEMORY).write(out, context);
        }
    }
}
