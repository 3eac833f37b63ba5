package org.nonstat.desktop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.openide.awt.UndoRedo;

class HistoryTest {

    @Test
    void stepsOfOneTopicAreUndoneTogetherUntilSealed() {
        History<String> history = new History<>("");
        List.of("a", "ab").forEach(typed -> history.amend("Typing", "name", typed));
        history.seal();
        history.amend("Typing", "name", "abc");
        history.undo();
        assertThat(history.now()).isEqualTo("ab");
        history.undo();
        assertThat(history.now()).isEmpty();
        assertThat(history.canUndo()).isFalse();
        history.redo();
        history.set("Other", "x");
        assertThat(history.canRedo()).isFalse();
    }

    @Test
    void undoInAFieldStopsAtWhatWasNotTypedThere() {
        JTextField field = new JTextField("given");
        UndoRedo undo = Typing.of(field).orElseThrow();
        field.setText("typed");
        undo.undo();
        assertThat(field.getText()).isEqualTo("given");
        assertThat(undo.canUndo()).isFalse();
        undo.redo();
        assertThat(field.getText()).isEqualTo("typed");
        Typing.forget(field);
        assertThat(undo.canUndo()).isFalse();
    }
}
