package avrlab.expect;

import avrlab.yaml.Node;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Text that a regular expression may read only so often, since nothing else can stop one that backtracks for ever. */
final class BoundedText implements CharSequence {
    private static final int LONGEST_PATTERN = 1000;
    private static final int LEAST_COST = 10;

    /** Between two reads the matcher may walk the whole expression, so a read costs its length. */
    private static final int MOST_WORK = 100_000_000;

    private final String text;
    private final Node pattern;
    private int work;

    private BoundedText(String text, Node pattern) {
        this.text = text;
        this.pattern = pattern;
    }

    /** Whether the expression is found in a value's text. */
    static Predicate<Object> of(Node expression) {
        if (expression.text().length() > LONGEST_PATTERN) {
            throw expression.error("the regular expression has over " + LONGEST_PATTERN + " characters; split it");
        }
        try {
            Pattern pattern = Pattern.compile(expression.text(), Pattern.MULTILINE);
            // In Java's multi-line mode, ^ finds no line in empty text.
            Pattern forEmpty = Pattern.compile(expression.text());
            return actual -> {
                String text = actual.toString();
                return new BoundedText(text, expression).has(text.isEmpty() ? forEmpty : pattern);
            };
        } catch (PatternSyntaxException e) {
            throw expression.error("this is no regular expression (" + e.getDescription() + "); escape signs with \\");
        }
    }

    private boolean has(Pattern compiled) {
        try {
            return compiled.matcher(this).find();
        } catch (StackOverflowError tooManyGroups) {
            throw tooCostly();
        }
    }

    private RuntimeException tooCostly() {
        return pattern.error("the regular expression takes too many tries on this text; "
                + "leave out a leading .* and repeats of groups, such as (a+)*");
    }

    @Override
    public char charAt(int index) {
        work += Math.max(LEAST_COST, pattern.text().length());
        if (work > MOST_WORK) {
            throw tooCostly();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
