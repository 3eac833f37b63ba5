package org.nonstat.functionals.internal.analysis;

import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.EdgeTest;

/** What the reader is told of an edge test, in the same words everywhere. */
record EdgeWording(EdgeTest edge) {
    static final Variable CHANCE = Variable.of(
            "p-value of the timing",
            Quantity.P_VALUE,
            "The chance of timing the market as well with no skill; a drifting price does not make it small.");
    static final Variable VERDICT = Variable.of(
            "Verdict",
            Quantity.TEXT,
            "It is 'edge' for skill in timing on real prices that survives the costs and any held-back data; else 'luck'.");
    static final String METHOD =
            "The test asks whether it held more before rises than before falls, so being long in a rising market earns nothing.";

    /** A p-value up to this is often taken for significant, so the level is said beside it. */
    private static final double NEAR = 0.1;

    private static final Variable FINDING =
            Variable.of("Finding of the test", Quantity.TEXT, "An edge, or the first reason against one.");

    String verdict() {
        return edge.passed() ? "edge" : "luck";
    }

    void summarise(Result.Builder result) {
        result.summary("verdict", VERDICT, verdict())
                .summary("finding", FINDING, Words.id(edge.finding()))
                .summary("timingChance", CHANCE, edge.pValue());
    }

    Figure figure() {
        return Figure.of(CHANCE, edge.pValue())
                .withNote("skill is shown at " + Quantity.NUMBER.spell(EdgeTest.LEVEL) + " or less");
    }

    /** The end of a sentence about the strategy, without its full stop. */
    String clause() {
        String p = " (" + Quantity.P_VALUE.spell(edge.pValue()) + ")";
        return switch (edge.finding()) {
            case UNTESTED -> "there is no timing to test";
            case NO_SKILL ->
                "its timing cannot be told from luck"
                        + (edge.pValue() > NEAR
                                ? p
                                : p.replace(")", ", above " + Quantity.NUMBER.spell(EdgeTest.LEVEL) + ")"));
            case OTHER_SETTING -> "the grid's skill in timing" + p + " is that of another setting";
            case COSTS -> "its skill in timing" + p + " does not pay after costs";
            case CONTRADICTED -> "its skill in timing" + p + " fails on the held-back data";
            case EDGE -> "it has an edge, since luck seldom times the market as well" + p;
        };
    }

    /** The answer to "Is it more than luck?". */
    String answer() {
        return (edge.passed() ? "Yes, on this history: " : "No edge is shown: ") + clause() + ".";
    }
}
