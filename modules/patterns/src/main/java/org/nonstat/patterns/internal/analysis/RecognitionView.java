package org.nonstat.patterns.internal.analysis;

import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.patterns.Recognition;
import org.nonstat.patterns.Recognizer;
import org.nonstat.patterns.internal.model.Library;

/** What {@code recognize} tells its reader. A text is judged by its nearest patterns, since another book is seldom within a level. */
final class RecognitionView {
    private static final Variable LAST = Variable.of("Latest state", Quantity.TEXT, "The state of the last window.");

    private final Recognition recognition;
    private final Library library;
    private final Series series;
    private final boolean text;

    RecognitionView(Recognition recognition, Library library, Series series) {
        this.recognition = recognition;
        this.library = library;
        this.series = series;
        this.text = LibraryViews.isText(library);
    }

    void addTo(Result.Builder result) {
        Recognition.Window last = recognition.last();
        int commonest = RecognitionTables.byNearness(recognition, library).get(0);
        Table states = RecognitionTables.states(recognition, library);
        double unknown = recognition.share(Recognition.Status.UNKNOWN);
        boolean misfit = unknown > 0.5;
        result.headline(
                        misfit || (!text && last.status() == Recognition.Status.UNKNOWN)
                                ? Result.Tone.CAUTION
                                : Result.Tone.NEUTRAL,
                        text ? textHeadline(commonest, misfit) : seriesHeadline(misfit))
                .summary("lastState", LAST, last.label())
                .summary(
                        "destination",
                        Variable.of(
                                "Heading for",
                                Quantity.TEXT,
                                "The state that the last window is predicted to lead to."),
                        last.destination().orElse(null))
                .table(RecognitionTables.windows(recognition, library, series))
                .table(states);
        addKeyFigures(result, commonest);
        result.section(Section.titled(text ? "Which pattern is the text like?" : "Which state was it in, and when?")
                .with("Of " + Words.count(recognition.windows().size(), "window") + ", "
                        + Quantity.SHARE.spell(recognition.share(Recognition.Status.RECOGNIZED)) + " match a state, "
                        + Quantity.SHARE.spell(recognition.share(Recognition.Status.IN_TRANSITION))
                        + " a mixture of states (in transition), and " + Quantity.SHARE.spell(unknown)
                        + " neither (unknown).")
                .with("The nearest pattern is most often "
                        + library.get(commonest).name() + ", in "
                        + Quantity.SHARE.spell(recognition.nearestShare(commonest))
                        + " of the windows; by chance each would have " + Quantity.SHARE.spell(1.0 / library.size())
                        + ".")
                .with(RecognitionChart.of(recognition, library, series))
                .with(states));
        if (!text) {
            result.section(now(last));
        }
    }

    private void addKeyFigures(Result.Builder result, int commonest) {
        if (!text) {
            result.keyFigure(Figure.of(LAST, recognition.last().label()));
        }
        result.keyFigure(Figure.of(
                                Variable.of(
                                        "Nearest to "
                                                + LibraryViews.brief(
                                                        library.get(commonest).name()),
                                        Quantity.SHARE,
                                        "The windows that are nearer to this pattern than to any other."),
                                recognition.nearestShare(commonest))
                        .beside("an even share", 1.0 / library.size()))
                .keyFigure(Figure.of(
                        Variable.of("Recognised", Quantity.SHARE, "The windows that match one of the states."),
                        recognition.share(Recognition.Status.RECOGNIZED)))
                .keyFigure(Figure.of(
                        Variable.of("Window", Quantity.lengthOf(series), "The stretch that each state is judged from."),
                        recognition.window()));
    }

    private String textHeadline(int commonest, boolean misfit) {
        return "The text is most like " + quoted(library.get(commonest).name())
                + ", the nearest pattern in " + Quantity.SHARE.spell(recognition.nearestShare(commonest))
                + " of its windows" + (misfit ? ", but most of them match no pattern closely." : ".");
    }

    private String seriesHeadline(boolean misfit) {
        Recognition.Window last = recognition.last();
        String ending = switch (last.status()) {
                    case RECOGNIZED -> "in the state " + quoted(last.label());
                    case IN_TRANSITION -> "between states";
                    case UNKNOWN -> "in no known state";
                }
                + last.destination()
                        .filter(name -> !name.equals(last.label()))
                        .map(name -> ", and seems to be heading for " + quoted(name))
                        .orElse("");
        return misfit
                ? "The library fits this series badly: "
                        + Quantity.SHARE.spell(recognition.share(Recognition.Status.UNKNOWN))
                        + " of the windows are like none of its states. The series ends " + ending + "."
                : "The series ends " + ending + "; "
                        + Quantity.SHARE.spell(recognition.share(Recognition.Status.RECOGNIZED))
                        + " of its windows match one of the library's states.";
    }

    private static String quoted(String state) {
        return Words.quoted(LibraryViews.brief(state));
    }

    private Section now(Recognition.Window last) {
        List<Recognition.Window> windows = recognition.windows();
        int first = windows.size() - 1;
        while (first > 0 && windows.get(first - 1).label().equals(last.label())) {
            first--;
        }
        Section section = Section.titled("Where is it now?")
                .with("It has been "
                        + last.state()
                                .map(name -> "in the state " + quoted(name))
                                .orElse(last.label())
                        + " without a break since the window that ended at "
                        + Quantity.placeOn(series.timeline())
                                .spell(windows.get(first).end() - 1)
                        + (last.state().isPresent()
                                ? "."
                                : "; the nearest pattern is "
                                        + library.get(last.nearest()).name() + "."));
        return Double.isNaN(recognition.predictorBaseline())
                ? section
                : section.with(LibraryViews.predictors(
                        recognition.predictorAccuracy(Recognizer.Predictor.LEARNED),
                        recognition.predictorAccuracy(Recognizer.Predictor.MIDPOINT),
                        recognition.predictorBaseline()));
    }
}
