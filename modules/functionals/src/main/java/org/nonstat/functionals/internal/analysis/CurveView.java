package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Section;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.Estimate;
import org.nonstat.functionals.Factor;
import org.nonstat.functionals.StressCurve;
import org.nonstat.functionals.TradingTerm;

/** One curve of a stress test, as a question with its answer and its chart. */
final class CurveView {
    private final StressCurve curve;
    private final Wording wording;
    private final String name;
    private final String question;
    private final String meaning;
    private final Quantity quantity;

    CurveView(StressCurve curve, Wording wording, boolean prices) {
        this.curve = curve;
        this.wording = wording;
        Factor factor = curve.factor();
        Optional<Parameter<?>> term = Stream.of(TradingTerm.values())
                .filter(one -> Factor.of(one).equals(factor))
                .findFirst()
                .map(TermOptions::option);
        if (factor.equals(Factor.VOLATILITY)) {
            name = "volatility";
            question = "What if the market is calmer or wilder?";
            meaning = "Each step's distance from the mean step is multiplied; 1 is the market as forecast.";
            quantity = Quantity.NUMBER.in("times");
        } else if (factor.equals(Factor.TREND)) {
            name = "trend";
            question = "What if it trends up or down?";
            meaning = "The same growth is added to every step; 0 is the market as forecast.";
            quantity = (prices ? Quantity.RETURN : Quantity.NUMBER).in("a step");
        } else if (factor.equals(Factor.DRIFT)) {
            name = "recent drift";
            question = "What if the recent drift goes on, or turns?";
            meaning =
                    "The mean step of the last window is multiplied: at 1 it goes on, at 0 it stops, and below 0 it turns.";
            quantity = Quantity.NUMBER.in("times");
        } else if (term.isPresent()) {
            name = term.get().title().toLowerCase(Locale.ROOT);
            question = "How much does the " + name + " matter?";
            meaning = term.get().help().replaceFirst(" Default: .*", "");
            quantity = term.get().quantity();
        } else {
            name = "setting " + Words.quoted(factor.name());
            question = "How much does the " + name + " matter?";
            meaning = "All else stays as it is.";
            quantity = Quantity.TEXT;
        }
    }

    StressCurve curve() {
        return curve;
    }

    /** It follows "the". */
    String name() {
        return name;
    }

    String title() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    String value(int index) {
        return quantity.spell(curve.values().get(index));
    }

    private double mean(int index) {
        return curve.estimates().get(index).mean();
    }

    private DoubleStream means() {
        return curve.estimates().stream().mapToDouble(Estimate::mean);
    }

    double lowest() {
        return means().min().orElseThrow();
    }

    double highest() {
        return means().max().orElseThrow();
    }

    /** The break-even as people read it, where there is one that means something. */
    Optional<String> breakEven() {
        Quantity rounded = quantity.kind() == Quantity.Kind.TEXT ? Quantity.NUMBER : quantity;
        return curve.breakEven().stream()
                .filter(value -> !curve.isNoise())
                .mapToObj(rounded::spell)
                .findFirst();
    }

    Section section() {
        Section section = Section.titled(question).with(answer());
        return crossing().map(section::with).orElse(section).with(chart());
    }

    private String answer() {
        int last = curve.values().size() - 1;
        if (last == 0) {
            return "With the " + name + " at " + value(0) + ", the mean is " + wording.spell(mean(0)) + ".";
        }
        return "As the " + name + " goes from "
                + quantity.spell(curve.values().get(0), curve.values().get(last)) + ", the mean goes from "
                + wording.quantity().spell(mean(0), mean(last))
                + (lowest() < Math.min(mean(0), mean(last))
                        ? ", and dips to " + wording.spell(lowest()) + " on the way"
                        : "")
                + (highest() > Math.max(mean(0), mean(last)) ? ", and peaks at " + wording.spell(highest()) : "") + ".";
    }

    private Optional<String> crossing() {
        if (!wording.trades()) {
            return breakEven().map(value -> "It crosses zero at " + value + ".");
        }
        if (curve.isNoise()) {
            return Optional.of("It stays within the simulation error of zero.");
        }
        return breakEven()
                .map(value -> "It breaks even with the " + name + " at " + value + ".")
                .or(() -> Optional.of(
                        highest() > 0
                                ? "The mean is above zero at every value tried."
                                : "The mean is above zero at no value tried."));
    }

    private Chart chart() {
        Values x = curve.values();
        boolean percent = quantity.kind() == Quantity.Kind.SHARE || quantity.kind() == Quantity.Kind.RETURN;
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.band("two simulation errors", x, bound(-2), bound(2)),
                Layer.line("mean", x, bound(0)).as(Layer.Tone.SAME),
                Layer.points("", x, bound(0)).as(Layer.Tone.SAME)));
        if (wording.trades()) {
            layers.add(Layer.atY("break-even", 0));
        }
        return Chart.of(
                        "The mean against the " + name,
                        Axis.of(
                                name + (quantity.unit().isEmpty() ? "" : ", " + quantity.unit()),
                                percent ? Axis.Scale.PERCENT : Axis.Scale.LINEAR))
                .withPanel(wording.axis("mean " + wording.noun()), layers)
                .withCaption(meaning);
    }

    private Values bound(int errors) {
        return Values.computed(
                curve.values().size(),
                k -> errors == 0
                        ? mean(k)
                        : mean(k) + errors * curve.estimates().get(k).meanError());
    }
}
