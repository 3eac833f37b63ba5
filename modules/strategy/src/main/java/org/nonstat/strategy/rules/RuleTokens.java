package org.nonstat.strategy.rules;

import java.util.Locale;
import java.util.regex.Pattern;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Tells the words of a rule apart, for their colours. What is left plain is a parameter or a sign. */
final class RuleTokens extends TokenMakerBase {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s+|\\d\\d?:\\d\\d|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*|[<>=!]=|.", Pattern.DOTALL);

    /** Returns the ends of the word or sign at a place, or of the last one if the place is past it. */
    static int[] around(String rule, int place) {
        return TOKEN.matcher(rule)
                .results()
                .filter(token -> !token.group().isBlank() && token.start() <= place)
                .map(token -> new int[] {token.start(), token.end()})
                .reduce(new int[] {0, rule.length()}, (earlier, later) -> later);
    }

    /** A function's name with no bracket after it is a parameter. */
    static int type(String token, String after) {
        String word = token.toLowerCase(Locale.ROOT);
        if (token.isBlank()) {
            return TokenTypes.WHITESPACE;
        } else if (word.matches("\\.?\\d.*")) {
            return TokenTypes.LITERAL_NUMBER_FLOAT;
        } else if (Vocabulary.CONNECTIVES.contains(word)) {
            return TokenTypes.RESERVED_WORD;
        } else if (Vocabulary.FUNCTIONS.contains(word) && after.stripLeading().startsWith("(")) {
            return TokenTypes.FUNCTION;
        }
        return Vocabulary.WORDS.contains(word)
                ? TokenTypes.VARIABLE
                : word.matches("[()\\[\\]]") ? TokenTypes.SEPARATOR : TokenTypes.IDENTIFIER;
    }

    @Override
    public Token getTokenList(Segment line, int initialType, int offset) {
        resetTokenList();
        String all = line.toString();
        TOKEN.matcher(all)
                .results()
                .forEach(token -> addToken(
                        line.array,
                        line.offset + token.start(),
                        line.offset + token.end() - 1,
                        type(token.group(), all.substring(token.end())),
                        offset + token.start()));
        addNullToken();
        return firstToken;
    }
}
