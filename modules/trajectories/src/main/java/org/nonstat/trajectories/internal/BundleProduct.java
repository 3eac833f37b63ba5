package org.nonstat.trajectories.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.nonstat.api.Context;
import org.nonstat.api.Product;
import org.nonstat.trajectories.Bundle;

/** A bundle as something to save. */
record BundleProduct(Bundle bundle) implements Product {
    private static final int VALUES_IN_MEMORY = 8 << 20;

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public void write(String extension, OutputStream out, Context context) throws IOException {
        new BundleCsv(bundle, VALUES_IN_MEMORY).write(out, context);
    }
}
