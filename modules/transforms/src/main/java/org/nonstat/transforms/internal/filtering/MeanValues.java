package org.nonstat.transforms.internal.filtering;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.nonstat.api.Values;

/**
 * The mean of some channels at each sample. It is missing where any of them is, since a mean of the rest would jump. Every
 * channel of the montage asks for it, so its blocks are kept for as long as memory allows.
 */
final class MeanValues extends BlockValues {
    private final List<Values> channels;
    private final AtomicReferenceArray<SoftReference<double[]>> kept;

    MeanValues(List<Values> channels) {
        super(channels.get(0).size());
        this.channels = channels;
        this.kept = new AtomicReferenceArray<>(size() / BLOCK + 1);
    }

    @Override
    double[] compute(int block) {
        SoftReference<double[]> reference = kept.get(block);
        double[] known = reference == null ? null : reference.get();
        if (known != null) {
            return known;
        }
        double[] mean = new double[length(block)];
        double[] values = new double[mean.length];
        for (Values channel : channels) {
            channel.read(block * BLOCK, values, 0, values.length);
            for (int i = 0; i < mean.length; i++) {
                mean[i] += values[i];
            }
        }
        for (int i = 0; i < mean.length; i++) {
            mean[i] /= channels.size();
        }
        kept.set(block, new SoftReference<>(mean));
        return mean;
    }
}
