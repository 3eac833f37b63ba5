package org.nonstat.patterns.internal.learning;

import java.util.List;
import org.nonstat.api.Series;
import org.nonstat.patterns.internal.model.Spell;

/** The user's own states of one series. They are placed on its codes, since a transform or an n-gram drops rows. */
public interface Labelling {
    List<Spell> spells(StateLabeller labeller, Series codes);
}
