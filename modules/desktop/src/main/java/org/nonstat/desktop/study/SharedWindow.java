package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.swing.JSplitPane;
import org.nonstat.api.Arguments;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.form.Sharing;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.window.Selected;
import org.nonstat.workspace.Item;
import org.openide.util.lookup.ServiceProvider;

/** Options that studies share, such as a strategy: their form, and what each of those studies has found. */
public final class SharedWindow extends ItemWindow {
    private static final long serialVersionUID = 1L;
    private final Stack studies = new Stack(Theme.MARGIN);
    private Optional<FormPanel> form = Optional.empty();
    private List<String> analyses = List.of();
    private List<String> listed = List.of();

    /** Makes the windows of shared options. */
    @ServiceProvider(service = Face.Maker.class)
    public static final class Maker implements Face.Maker {
        @Override
        public Face face() {
            return Face.SHARED;
        }

        @Override
        public ItemWindow make(String id) {
            return new SharedWindow(id);
        }
    }

    /** The platform calls this at a restart. */
    public SharedWindow() {
        this("");
    }

    private SharedWindow(String id) {
        super(id);
    }

    @Override
    protected Face face() {
        return Face.SHARED;
    }

    @Override
    protected void begin(Item item) {
        Sharing.of(item.analysis())
                .ifPresentOrElse(
                        sharing -> {
                            analyses = sharing.analyses();
                            form = Optional.of(StudyForm.editing(
                                    sharing.form(), controller().model(), id(), new HashMap<>()));
                            JSplitPane split = new JSplitPane(
                                    JSplitPane.HORIZONTAL_SPLIT,
                                    Controls.scrolled(Controls.padded(
                                            new Stack(
                                                    Theme.GAP,
                                                    Paragraph.quiet(text("shared.about")),
                                                    form.get().component()),
                                            Theme.GAP + Theme.TIGHT)),
                                    Controls.page(studies, text("shared.studies")));
                            split.setDividerLocation(Theme.scaled(StudyWindow.FORM_WIDTH));
                            add(split);
                        },
                        () -> fail(text("study.missing", item.analysis())));
    }

    @Override
    protected void refresh(Item item) {
        offer(Selected.of(item));
        form.ifPresent(panel -> panel.show(item.arguments()));
        List<Item> sharers = Sharing.sharers(controller().model().workspace(), id());
        List<String> now = Stream.concat(
                        Stream.of(""), sharers.stream().map(study -> study.id() + study.name() + finding(study)))
                .toList();
        if (!now.equals(listed)) {
            listed = now;
            List<Component> parts = new ArrayList<>(List.of(Paragraph.heading(text("shared.studies"), 1.25)));
            sharers.forEach(study -> parts.add(new Stack(
                    2,
                    new Flow(0, Controls.link(study.name(), () -> Face.open(study))),
                    new Paragraph(finding(study)))));
            Flow more = new Flow(Theme.GAP);
            analyses.stream()
                    .flatMap(id -> Installed.analysis(id).stream())
                    .forEach(analysis -> more.add(Controls.button(
                            Installed.descriptor(analysis).title(),
                            () -> NewStudy.begin("", analysis, item.inputs(), Arguments.none(), item()))));
            parts.addAll(List.of(Paragraph.heading(text("shared.add"), 1.15), more));
            studies.hold(parts);
        }
    }

    private String finding(Item study) {
        return controller().model().findings(study).stream()
                .findFirst()
                .map(FieldWords.common()::of)
                .orElse(text("shared.notRun"));
    }

    @Override
    protected void store(Properties state) {}

    @Override
    protected void recall(Properties state) {}
}
