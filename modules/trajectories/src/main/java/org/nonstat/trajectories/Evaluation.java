package org.nonstat.trajectories;

import java.util.List;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Words;

/** How forecasts and bundles scored out of sample. */
public final class Evaluation {
    /** A way of making paths. Later releases may add more baselines. */
    public enum Method {
        /** The generator under test. */
        BUNDLE,
        INDEPENDENT_BOOTSTRAP,
        STATIONARY_BOOTSTRAP,
        /** GARCH(1,1) with filtered historical simulation. */
        GARCH,
        /** GJR-GARCH(1,1), fitted with Student's t, with filtered historical simulation. */
        GJR
    }

    /** What a path is judged by. Later releases may add more. */
    public enum Target {
        /** The value at its last step. */
        FINAL,
        /** The volatility that it realised. */
        VOLATILITY,
        /** Its deepest fall from an earlier peak. For log-returns it is a share of that peak. */
        DRAWDOWN
    }

    private final int origins;
    private final List<ModelScore> models;
    private final int own;
    private final int bundleOrigins;
    private final List<BundleScore> bundles;

    Evaluation(int origins, List<ModelScore> models, int own, int bundleOrigins, List<BundleScore> bundles) {
        this.origins = origins;
        this.models = models;
        this.own = own;
        this.bundleOrigins = bundleOrigins;
        this.bundles = bundles;
    }

    /** Returns the number of origins from which the models forecast. */
    public int origins() {
        return origins;
    }

    public List<ModelScore> models() {
        return models;
    }

    /** Returns the score of the model that the generator's forecast uses. */
    public ModelScore own() {
        return models.get(own);
    }

    /** Returns the number of origins from which paths were drawn: 0 if none were asked for, or the horizon is too long. */
    public int bundleOrigins() {
        return bundleOrigins;
    }

    /** Returns a score for each target and method, or none if no paths were drawn. */
    public List<BundleScore> bundles() {
        return bundles;
    }

    @Override
    public String toString() {
        return own() + " over " + Words.count(origins, "origin");
    }

    /** How near a model's forecasts came to the windows that followed. */
    public static final class ModelScore {
        private final EvolutionModel model;
        private final double meanDistance;
        private final ErrorRatio ratioToNaive;

        ModelScore(EvolutionModel model, double meanDistance, ErrorRatio ratioToNaive) {
            this.model = model;
            this.meanDistance = meanDistance;
            this.ratioToNaive = ratioToNaive;
        }

        public EvolutionModel model() {
            return model;
        }

        /** Returns the mean of sup |F − G| between the forecast and the window that followed. */
        public double meanDistance() {
            return meanDistance;
        }

        /** Returns that distance over the one of the last window. Below 1 the model helps. */
        public ErrorRatio ratioToNaive() {
            return ratioToNaive;
        }

        @Override
        public String toString() {
            return model.id() + ": " + ratioToNaive + " of the naive error";
        }
    }

    /** How well one method's paths foresaw one target. */
    public static final class BundleScore {
        private final Method method;
        private final Target target;
        private final double coverage;
        private final double crps;
        private final ErrorRatio bundleOverThis;

        BundleScore(Method method, Target target, double coverage, double crps, ErrorRatio bundleOverThis) {
            this.method = method;
            this.target = target;
            this.coverage = coverage;
            this.crps = crps;
            this.bundleOverThis = bundleOverThis;
        }

        public Method method() {
            return method;
        }

        public Target target() {
            return target;
        }

        /** Returns the share of origins at which the 90% band held the truth. */
        public double coverage() {
            return coverage;
        }

        /** Returns the mean continuous ranked probability score, E|X − y| − ½ E|X − X′|. Lower is better. */
        public double crps() {
            return crps;
        }

        /** Returns the generator's score over this method's. Below 1 the generator is the better. */
        public ErrorRatio bundleOverThis() {
            return bundleOverThis;
        }

        @Override
        public String toString() {
            return Words.id(method) + ", " + Words.id(target) + ": coverage " + Words.percent(coverage) + ", CRPS "
                    + Words.brief(crps);
        }
    }
}
