package org.nonstat.desktop.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.event.ChangeListener;
import org.openide.awt.UndoRedo;
import org.openide.util.ChangeSupport;

/** A value that never changes in place, with the ones that it was before and may be again. */
public final class History<T> implements UndoRedo {

    private static final int MOST_STEPS = 200;

    private record Step<T>(String name, T state) {}

    private final ChangeSupport changes = new ChangeSupport(this);
    private final Deque<Step<T>> past = new ArrayDeque<>();
    private final Deque<Step<T>> future = new ArrayDeque<>();
    private volatile T now;
    private String topic = "";

    public History(T first) {
        now = first;
    }

    public T now() {
        return now;
    }

    /** Takes one step. Its name completes "Undo …". */
    public void set(String name, T next) {
        amend(name, "", next);
    }

    /** Takes a step, or lengthens the last one if that had the same topic, as the key strokes in one field have. */
    public void amend(String name, String newTopic, T next) {
        if (next.equals(now)) {
            return;
        }
        if (newTopic.isEmpty() || !newTopic.equals(topic)) {
            past.push(new Step<>(name, now));
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        become(next, newTopic);
    }

    /** Ends the present step. */
    public void seal() {
        topic = "";
    }

    /** Begins anew, with nothing to undo. */
    public void reset(T first) {
        past.clear();
        future.clear();
        become(first, "");
    }

    private void become(T next, String newTopic) {
        now = next;
        topic = newTopic;
        changes.fireChange();
    }

    private void move(Deque<Step<T>> from, Deque<Step<T>> to) {
        Step<T> step = from.pop();
        to.push(new Step<>(step.name(), now));
        become(step.state(), "");
    }

    @Override
    public boolean canUndo() {
        return !past.isEmpty();
    }

    @Override
    public boolean canRedo() {
        return !future.isEmpty();
    }

    @Override
    public void undo() {
        move(past, future);
    }

    @Override
    public void redo() {
        move(future, past);
    }

    @Override
    public void addChangeListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    @Override
    public void removeChangeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }

    @Override
    public String getUndoPresentationName() {
        return past.isEmpty() ? "" : past.getFirst().name();
    }

    @Override
    public String getRedoPresentationName() {
        return future.isEmpty() ? "" : future.getFirst().name();
    }
}
