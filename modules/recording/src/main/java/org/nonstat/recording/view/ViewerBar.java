package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Viewport;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.signals.Montages;
import org.nonstat.recording.signals.Setting;
import org.nonstat.recording.signals.Traces;
import org.nonstat.workspace.Item;

/** The controls above the traces. Each is there only if it suits the data. */
final class ViewerBar {
    private static final List<Span> BANDS = List.of(
            new Span(0.5, 40),
            new Span(1, 70),
            new Span(0.3, 35),
            new Span(1, 30),
            new Span(8, 13),
            new Span(1, 10),
            new Span(0.5, Double.POSITIVE_INFINITY),
            new Span(0, 15));
    private static final List<String> ANALYSES =
            List.of("detect", "monitor", "changepoints", "stationarity", "recognize");
    private static final Pattern BAND = Pattern.compile(
            "(\\d+(?:[.,]\\d+)?)?\\s*(?:[-–:]|to)\\s*(\\d+(?:[.,]\\d+)?)?\\s*(?:Hz)?", Pattern.CASE_INSENSITIVE);

    private final ViewerModel model;
    private final JButton channels;
    private final JButton montage;
    private final JButton filter;
    private final JButton scale;
    private final JCheckBox follow = new JCheckBox(text("bar.follow"));
    private final Flow whole = new Flow(Theme.TIGHT);

    ViewerBar(ViewerModel model, Starter starter) {
        this.model = model;
        channels = Controls.chooser(text("bar.channels"), () -> ChannelPicker.of(model));
        montage = Controls.chooser(text("bar.montage"), this::montages);
        filter = Controls.chooser(text("bar.filter"), this::filters);
        scale = Controls.chooser(text("bar.scale"), this::scales);
        int count = Traces.recorded(model.traces().data()).size();
        channels.setVisible(count > 1);
        montage.setVisible(count > 1 && (model.axis().isPaged() || !model.axis().isTimed()));
        filter.setVisible(rate() >= 1);
        JButton rate = Controls.button(text("bar.rate"), this::askRate);
        rate.setVisible(!model.axis().isTimed() && !model.host().item().isStudy());
        follow.setToolTipText(text("bar.followTip"));
        follow.addActionListener(event -> model.setFollowing(follow.isSelected()));
        Stream.of(
                        channels,
                        montage,
                        filter,
                        rate,
                        new JLabel(" " + text("bar.gain")),
                        Controls.square("−", text("bar.less"), () -> model.changeGain(-1)),
                        Controls.square("+", text("bar.more"), () -> model.changeGain(1)),
                        scale,
                        Controls.chooser(text("bar.analyse"), () -> analyses(starter)),
                        follow)
                .forEach(whole::add);
        Controls.padded(whole, Theme.TIGHT);
        model.onChange(this::refresh);
        model.viewport().onChange(this::refresh);
        refresh();
    }

    JComponent component() {
        return whole;
    }

    private double rate() {
        return model.axis().fastest().rate().orElse(0);
    }

    private void refresh() {
        Setting setting = model.setting();
        int all = model.traces().names().size();
        int shown = model.traces().shown().size();
        channels.setText(
                shown == all
                        ? text("bar.allChannels", Words.count(all))
                        : text("bar.someChannels", Words.count(shown), Words.count(all)));
        montage.setText(setting.montage().isEmpty() ? text("bar.montage") : montageWords(setting));
        filter.setText(
                words(setting, false).isEmpty() ? text("bar.filter") : text("bar.filtered", words(setting, false)));
        scale.setText(model.axis().spellLength(model.viewport().span().width()));
        follow.setSelected(model.isFollowing());
    }

    private static String montageWords(Setting setting) {
        return setting.isBipolar() ? text("montage.bipolar") : text("montage.average");
    }

    private static String bandWords(double low, double high) {
        return low == 0
                ? text("filter.below", Words.exact(high))
                : Double.isFinite(high)
                        ? text("filter.band", Words.exact(low), Words.exact(high))
                        : text("filter.above", Words.exact(low));
    }

    /** A setting in a few words. */
    static String words(Setting setting, boolean withMontage) {
        return Stream.of(
                        setting.hasBand() ? bandWords(setting.low(), setting.high()) : "",
                        setting.notch() > 0 ? text("filter.notch", Words.exact(setting.notch())) : "",
                        withMontage && !setting.montage().isEmpty()
                                ? montageWords(setting).toLowerCase(Locale.ROOT)
                                : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void offer(JPopupMenu menu, String title, Setting setting) {
        menu.add(Controls.choice(title, setting.equals(model.setting()), () -> model.set(setting)));
    }

    private JPopupMenu montages() {
        JPopupMenu menu = new JPopupMenu();
        Setting now = model.setting();
        offer(menu, text("montage.recorded"), now.withMontage(""));
        offer(menu, text("montage.average"), now.withMontage(Setting.AVERAGE));
        List<Series> recorded = Traces.recorded(model.traces().data());
        for (Montages usual : Montages.values()) {
            String pairs = usual.pairs(recorded);
            if (!pairs.isEmpty()) {
                offer(
                        menu,
                        usual == Montages.LONGITUDINAL ? text("montage.longitudinal") : text("montage.transverse"),
                        now.withMontage(pairs));
            }
        }
        menu.add(Controls.action(
                text("montage.own"),
                () -> Dialogs.ask(
                                text("bar.montage"),
                                text("montage.pairs"),
                                now.isBipolar()
                                        ? now.montage()
                                        : recorded.get(0).name() + " - "
                                                + recorded.get(1).name())
                        .ifPresent(pairs -> model.set(now.withMontage(pairs)))));
        return menu;
    }

    private JPopupMenu filters() {
        JPopupMenu menu = new JPopupMenu();
        Setting now = model.setting();
        offer(menu, text("filter.all"), now.withBand(0, Double.POSITIVE_INFINITY));
        BANDS.stream()
                .filter(this::isCarried)
                .forEach(band -> offer(menu, bandWords(band.from(), band.to()), now.withBand(band.from(), band.to())));
        menu.add(Controls.action(text("filter.own"), this::askBand));
        DoubleStream.of(0, 50, 60)
                .filter(hertz -> rate() > 100.5 && hertz < 0.499 * rate())
                .forEach(hertz -> {
                    if (hertz == 0) {
                        menu.addSeparator();
                    }
                    offer(
                            menu,
                            hertz == 0 ? text("filter.noNotch") : text("filter.notchAt", Words.exact(hertz)),
                            now.withNotch(hertz));
                });
        return menu;
    }

    private boolean isCarried(Span band) {
        return band.from() < band.to() && (Double.isFinite(band.to()) ? band.to() : band.from()) < 0.499 * rate();
    }

    private void askBand() {
        Dialogs.ask(text("bar.filter"), text("filter.ask"), "").ifPresent(typed -> {
            Matcher ends = BAND.matcher(typed);
            Optional.of(ends)
                    .filter(Matcher::matches)
                    .map(found -> new Span(number(found.group(1), 0), number(found.group(2), Double.POSITIVE_INFINITY)))
                    .filter(this::isCarried)
                    .ifPresentOrElse(
                            band -> model.set(model.setting().withBand(band.from(), band.to())),
                            () -> Dialogs.complain(text("filter.wrong", typed, Words.brief(rate() / 2))));
        });
    }

    private static double number(@Nullable String typed, double otherwise) {
        return typed == null ? otherwise : Double.parseDouble(typed.replace(',', '.'));
    }

    private void askRate() {
        Dialogs.ask(text("bar.rateTitle"), text("bar.rateLabel"), "")
                .map(typed -> typed.replaceAll("(?i)\\s*hz$", "").replace(',', '.'))
                .ifPresent(typed -> {
                    Item item = model.host().item();
                    try {
                        Arguments.none().with("rate", typed).check("", Installed.readingOptions());
                        model.host()
                                .change(
                                        text("bar.rateUndo"),
                                        workspace -> workspace.with(
                                                item.with(item.arguments().with("rate", typed), item.seed())));
                    } catch (NonstatException e) {
                        Dialogs.complain(e);
                    }
                });
    }

    private JPopupMenu scales() {
        JPopupMenu menu = new JPopupMenu();
        Viewport viewport = model.viewport();
        double now = viewport.span().width();
        for (double page : model.axis().pages()) {
            menu.add(Controls.choice(
                    model.axis().spellLength(page),
                    Math.abs(page / now - 1) < 1e-6,
                    () -> viewport.resize(page, viewport.span().from() == 0 ? 0 : 0.5)));
        }
        menu.add(Controls.choice(text("bar.whole"), now >= viewport.length(), viewport::showAll));
        return menu;
    }

    private JPopupMenu analyses(Starter starter) {
        JPopupMenu menu = Controls.menu(Stream.concat(
                        starter.learning().stream(),
                        ANALYSES.stream().flatMap(id -> starter.action(id, Arguments.none()).stream()))
                .toList());
        if (model.traces().shown().size() > 1) {
            menu.addSeparator();
            menu.add(PlainText.of(text("bar.main", model.mainChannel()))).setEnabled(false);
        }
        return menu;
    }
}
