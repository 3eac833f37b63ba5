package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.spi.DataView;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.Background;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.recording.signals.Traces;
import org.openide.util.lookup.ServiceProvider;

/** The tab of a recording's traces. Any table whose times ascend is a recording to it. */
@ServiceProvider(service = DataView.class, position = 100)
public final class TracesView implements DataView {
    private static final int MOST_CHANNELS = 2000;

    @Override
    public String title() {
        return text("view.title");
    }

    @Override
    public boolean suits(Dataset data) {
        return isRecording(data)
                && (data.kind() == Dataset.Kind.RECORDING
                        || ascends(TimeAxis.of(data).fastest()));
    }

    private static boolean isRecording(Dataset data) {
        return Set.of(Dataset.Kind.RECORDING, Dataset.Kind.TABLE).contains(data.kind())
                && data.series().size() <= MOST_CHANNELS
                && Traces.recorded(data).stream().anyMatch(series -> series.size() > 1);
    }

    private static boolean ascends(Timeline times) {
        return IntStream.range(1, times.size()).allMatch(index -> times.time(index) >= times.time(index - 1));
    }

    /** A single slow series is better seen on a chart with an axis of values. */
    @Override
    public boolean leads(Dataset data) {
        return isRecording(data)
                && (data.kind() == Dataset.Kind.RECORDING
                        || Traces.recorded(data).size() > 1
                        || TimeAxis.of(data).isPaged());
    }

    @Override
    public Function<Host, JComponent> prepare(Dataset data, Context context) {
        Traces none = Traces.empty(data);
        return host -> new Viewer(new ViewerModel(host, none, Background::start));
    }
}
