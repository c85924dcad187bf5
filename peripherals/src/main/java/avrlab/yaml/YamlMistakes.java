package avrlab.yaml;

import avrlab.error.InputException;
import avrlab.input.Spelling;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Names the cause when YAML does not mean what its writer did. */
record YamlMistakes(List<String> lines, IntFunction<String> placeOfLine) {
    private static final String CURLY =
            "curly quotes, as word processors write them, are no quotes to YAML; type straight ones (\" or ')";
    private static final String HASH = "YAML takes this # for the start of a comment; put the value in quotes";
    private static final int LONGEST_SEARCHED = 500;

    InputException explain(JsonProcessingException e) {
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
        String problem =
                String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse("");
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            return explain(marked);
        }
        if (e.getCause() instanceof ReaderException) {
            return at(line, "this is binary data or holds a control character; save it as plain text");
        }
        if (problem.startsWith("Expected a field name")) {
            return at(line, "a key must be plain text; put it in quotes if it starts with *, [ or {");
        }
        return unclear(line, line, problem);
    }

    /** Refuses a scalar that parses but cannot be meant. */
    void checkQuotes(Node.Scalar scalar) {
        if (!scalar.quoted()
                && !scalar.text().isEmpty()
                && Spelling.isCurlyQuote(scalar.text().charAt(0))) {
            throw scalar.error(CURLY);
        }
    }

    /** Refuses keypad keys, ending at {@code end}, whose last ones have been lost to a comment. */
    void checkComment(String key, Node.Scalar value, JsonLocation end) {
        String line = line(end.getLineNr());
        if (value.quoted()
                || line.length() > LONGEST_SEARCHED
                || line.indexOf('#') < 0
                || !PlainYaml.isKeys(value.text())) {
            return;
        }
        int column = Math.max(0, Math.min(end.getColumnNr() - 1, line.codePointCount(0, line.length())));
        String rest = line.substring(line.offsetByCodePoints(0, column)).strip();
        // After `leds: 5` or a space, digits are a fair comment.
        boolean moreKeys =
                key.equals("type") && PlainYaml.isKeys(rest) && (!rest.startsWith("# ") || rest.endsWith("#"));
        if (rest.equals("#") || (rest.startsWith("#") && moreKeys)) {
            throw value.error(HASH + ", as in \"" + value.text() + rest + "\", or remove the #");
        }
    }

    private InputException explain(MarkedYAMLException marked) {
        int line = marked.getProblemMark().getLine() + 1;
        if (marked.getProblem().contains("(TAB)")) {
            return at(line, "YAML allows no tab here; indent with spaces");
        }
        if (line(line).strip().startsWith("```")) {
            return at(line, "this line belongs to the page that the text was copied from; remove the lines with ```");
        }
        if (String.valueOf(marked.getContext()).contains("alias")) {
            return at(line, "YAML takes a * at the start of a value for an alias; put the value in quotes");
        }
        boolean bracketed = String.valueOf(marked.getContext()).matches(".*(flow|quoted).*");
        int from = bracketed && marked.getContextMark() != null
                ? marked.getContextMark().getLine() + 1
                : line;
        // Where an item is missing, the parser names only the next thing that it found.
        while (bracketed && from > 1 && (from == line || line(from).isBlank())) {
            from--;
        }
        return unclear(from, line, marked.getProblem());
    }

    /** The parser stumbles some way after a bracket or a quote that was lost. */
    private InputException unclear(int from, int to, String problem) {
        Pattern hashAsItem = Pattern.compile("^[^#]*[\\[{,:] *+#[0-9A-D*#]*+ *+[,\\]}]|[\\[,] *+# *+[,\\]]");
        for (int line = from; line <= to; line++) {
            String text = line(line);
            if (hashAsItem.matcher(text).find()) {
                return at(line, HASH + ", as in \"#\"");
            }
            if (text.chars().takeWhile(c -> c != '#').anyMatch(Spelling::isCurlyQuote)) {
                return at(line, CURLY);
            }
        }
        return at(to, problem + "; check the brackets, quotes and indentation");
    }

    private String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    InputException at(int line, String problem) {
        return new InputException(placeOfLine.apply(line), problem);
    }
}
