package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Section;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.montecarlo.RealRecord;

/** What the reader is told of a setup on real data: the history, and what followed it. */
record RecordWording(Wording wording, RealRecord real, String horizon) {
    /** The key figures of a strategy. */
    List<Figure> figures() {
        return Stream.of(
                        real.continuation()
                                .map(stretch -> figure(
                                        "On what really followed",
                                        "The net return over the horizon after the history.",
                                        stretch.value(),
                                        stretch.buyAndHold())),
                        real.whole()
                                .map(whole -> figure(
                                        onHistory(),
                                        "The net return of a backtest with the same fill.",
                                        whole.netReturn(),
                                        whole.buyAndHold())))
                .flatMap(Optional::stream)
                .toList();
    }

    private Figure figure(String title, String meaning, double value, double buyAndHold) {
        return wording.beside(Figure.of(Variable.of(title, Quantity.RETURN, meaning), value), buyAndHold);
    }

    /** One sentence on the history, and one on what followed it. */
    List<String> inBrief() {
        return Stream.concat(wholeHistory().or(this::latest).stream(), followed().stream())
                .toList();
    }

    List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        followed().map(Section.titled("What really followed?")::with).ifPresent(sections::add);
        Section past = Section.titled(
                wording.trades() ? "How did it do on the real history?" : "What was it on the real history?");
        for (String sentence :
                Stream.concat(wholeHistory().stream(), latest().stream()).toList()) {
            past = past.with(sentence);
        }
        if (!past.sentences().isEmpty()) {
            sections.add(past);
        }
        return sections;
    }

    private String onHistory() {
        return real.later() > 0 ? "On the history before --to" : "On the whole real history";
    }

    private Optional<String> wholeHistory() {
        return real.whole()
                .map(whole -> onHistory() + " it returns " + wording.spell(whole.netReturn())
                        + (wording.isBuyAndHold()
                                ? ""
                                : " in " + Words.count(whole.trades(), "trade")
                                        + Wording.baselineAside(whole.buyAndHold()) + "; "
                                        + new EdgeWording(whole.edge()).clause())
                        + ".");
    }

    private Optional<String> latest() {
        return real.latest()
                .map(stretch -> placed(
                        "the latest " + horizon + (real.later() > 0 ? " before --to" : " of real data"), stretch));
    }

    private Optional<String> followed() {
        if (real.later() == 0) {
            return Optional.empty();
        }
        return Optional.of(real.continuation()
                .map(stretch -> placed(
                        "what really followed"
                                + Wording.period(stretch.times())
                                        .map(period -> ", from " + period + ",")
                                        .orElse(""),
                        stretch))
                .orElse("The file ends " + Words.count(real.later(), "step")
                        + " after --to, short of the horizon. To set them beside the futures, give --horizon "
                        + real.later() + "."));
    }

    private String placed(String where, RealRecord.Stretch stretch) {
        return "On " + where + (wording.trades() ? " it returns " : " it is ") + wording.spell(stretch.value())
                + (wording.trades() && !wording.isBuyAndHold() ? Wording.baselineAside(stretch.buyAndHold()) : "")
                + ", which ranks above " + Quantity.SHARE.spell(stretch.rank()) + " of the simulated futures.";
    }
}
