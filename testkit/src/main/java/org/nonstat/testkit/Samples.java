package org.nonstat.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nonstat.api.Bars;

/** Makes the files in samples/. A test holds them equal to this; {@code java … Samples samples} writes them anew. */
public final class Samples {
    private Samples() {}

    public static void main(String[] folder) throws IOException {
        for (Map.Entry<String, String> sample : all().entrySet()) {
            Files.writeString(Path.of(folder[0], sample.getKey()), sample.getValue());
        }
        for (Map.Entry<String, byte[]> sample : binary().entrySet()) {
            Files.write(Path.of(folder[0], sample.getKey()), sample.getValue());
        }
    }

    /** The text of each text file, by its name. */
    public static Map<String, String> all() {
        return Map.of(
                "prices.csv",
                prices(),
                "recording.csv",
                recording(),
                "daily.csv",
                bars("daily bars of a fair game", Markets.daily(2500, 3)),
                "intraday.csv",
                bars("15-minute bars of a fair game", Markets.intraday(120, 3)),
                "trend.csv",
                bars("daily bars with planted up and down trends", Markets.trending(2500, 1)));
    }

    /** The bytes of each other file, by its name. */
    public static Map<String, byte[]> binary() throws IOException {
        return Map.of("eeg.edf", Eeg.recording(1).bytes());
    }

    private static String bars(String what, Bars bars) {
        StringBuilder text = new StringBuilder("# Synthetic: " + what
                + ", from a seeded generator. Not market data.\ntime,open,high,low,close,volume\n");
        for (int t = 0; t < bars.size(); t++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%s,%.2f,%.2f,%.2f,%.2f,%.0f\n",
                    bars.timeline().timeText(t),
                    bars.open().get(t),
                    bars.high().get(t),
                    bars.low().get(t),
                    bars.close().get(t),
                    bars.volume().orElseThrow().get(t)));
        }
        return text.toString();
    }

    private static String prices() {
        StringBuilder text = new StringBuilder(
                "# Synthetic: hourly prices with slowly changing volatility, from a seeded generator. Not market data.\ntime,close\n");
        double[] prices = Synthetic.prices(100, Synthetic.clusteredReturns(11_999, 0.002, 7));
        for (int t = 0; t < prices.length; t++) {
            text.append(String.format(
                    Locale.ROOT, "%s,%.2f\n", LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(t), prices[t]));
        }
        return text.toString();
    }

    private static String recording() {
        int rate = 50;
        int size = 360 * rate;
        StringBuilder text = new StringBuilder(
                        "# Synthetic: four channels at 50 Hz, from a seeded generator. Not a real recording.\n")
                .append("# From 240 s to 300 s the amplitude of A and B alternates 1:3 every 4 s.\nseconds,A,B,C,D\n");
        List<double[]> channels = IntStream.range(0, 4)
                .mapToObj(channel -> Synthetic.autoregressive(size, 0.3, 100L + channel))
                .toList();
        for (int t = 0; t < size; t++) {
            text.append(String.format(Locale.ROOT, "%.2f", t / (double) rate));
            boolean loud = t >= 240 * rate && t < 300 * rate && t / (4 * rate) % 2 == 0;
            for (int channel = 0; channel < channels.size(); channel++) {
                text.append(',').append(Math.round(channels.get(channel)[t] * (loud && channel < 2 ? 45 : 15)));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
