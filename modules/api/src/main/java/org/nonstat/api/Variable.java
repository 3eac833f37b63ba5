package org.nonstat.api;

/** What a figure or a column stands for: its title, its quantity, and one sentence on what it means. */
public final class Variable {
    private final String title;
    private final Quantity quantity;
    private final String meaning;

    private Variable(String title, Quantity quantity, String meaning) {
        this.title = title;
        this.quantity = quantity;
        this.meaning = meaning;
    }

    /**
     * Returns a variable.
     *
     * @param title a few words that begin with a capital, such as "Deepest drawdown"
     * @param meaning one sentence for a reader who does not know the method, or an empty string
     */
    public static Variable of(String title, Quantity quantity, String meaning) {
        return new Variable(title, quantity, meaning);
    }

    /** What can be said of a value whose key alone is known. */
    static Variable ofKey(String key) {
        return key.equals("pValue")
                ? new Variable("p-value", Quantity.P_VALUE, "")
                : new Variable(Words.title(key), Quantity.NUMBER, "");
    }

    public String title() {
        return title;
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Returns one sentence, or an empty string. */
    public String meaning() {
        return meaning;
    }

    @Override
    public String toString() {
        return title + " (" + quantity + ")";
    }
}
