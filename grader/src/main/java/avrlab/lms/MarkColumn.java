package avrlab.lms;

import avrlab.error.InputException;
import avrlab.lms.CsvTable.Line;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The roster's column for this assignment. One that lies beyond the last is to be added.
 *
 * @param outOf the assignment's points in the learning system, if the roster gives them
 */
record MarkColumn(int index, String heading, Optional<BigDecimal> outOf) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,30}(?:[.,]\\d{1,30}){0,5}(?:[Ee][+-]?\\d{1,2})?");

    /** The one that is {@code named}, or else the one that has the suite's title. */
    static MarkColumn find(RosterLayout roster, String title, Optional<String> named) {
        int width = roster.headings().cells().size();
        List<Integer> all = IntStream.range(0, width).boxed().toList();
        List<Integer> assignments =
                where(all, at -> !titleOf(roster, at).equals(roster.headings().cell(at)));
        if (named.isPresent()) {
            List<Integer> found = titled(roster, all, named.get());
            if (found.size() != 1) {
                throw undecided(roster, named.get(), found, assignments.isEmpty() ? all : assignments);
            }
            return at(roster, found.get(0));
        }
        if (roster.system() == LearningSystem.MOODLE) {
            int grade = roster.column("grade") >= 0 ? roster.column("grade") : roster.moodleMaximum() - 1;
            if (grade < 0) {
                throw undecided(roster, "Grade", List.of(), all);
            }
            return at(roster, grade);
        }
        List<Integer> found = titled(roster, assignments.isEmpty() ? all : assignments, title);
        if (found.size() == 1) {
            return at(roster, found.get(0));
        }
        if (found.isEmpty() && assignments.isEmpty()) {
            int plain = roster.column("grade", "score", "mark");
            return plain >= 0 ? at(roster, plain) : new MarkColumn(width, title, Optional.empty());
        }
        if (assignments.size() == 1 && hasNoMarks(roster, assignments.get(0))) {
            return at(roster, assignments.get(0));
        }
        throw undecided(roster, title, found, assignments);
    }

    private static boolean hasNoMarks(RosterLayout roster, int column) {
        return roster.rows().stream()
                .filter(roster::isStudent)
                .noneMatch(row -> NUMBER.matcher(row.cell(column)).matches());
    }

    /** "Lab 1" is the title of "Lab 1: LEDs" if no column has it exactly, and never that of "Lab 10". */
    private static List<Integer> titled(RosterLayout roster, List<Integer> columns, String title) {
        List<Integer> whole = where(columns, at -> roster.headings().cell(at).equals(title));
        List<Integer> exact = where(columns, at -> words(titleOf(roster, at)).equals(words(title)));
        List<Integer> near = where(columns, at -> {
            String heading = words(titleOf(roster, at));
            return !heading.isBlank()
                    && (heading.contains(words(title)) || words(title).startsWith(heading));
        });
        return !whole.isEmpty() ? whole : !exact.isEmpty() ? exact : near;
    }

    private static String words(String text) {
        return (" " + text.toLowerCase(Locale.ROOT).replaceAll("\\d+(?:\\.\\d+)*", " $0 ") + " ")
                .replaceAll("(?:[^\\p{L}\\p{N}.]|(?<!\\d)\\.)++", " ");
    }

    private static String titleOf(RosterLayout roster, int column) {
        String heading = roster.headings().cell(column);
        Matcher parts = (roster.system() == LearningSystem.CANVAS
                        ? RosterLayout.CANVAS_COLUMN
                        : RosterLayout.BLACKBOARD_COLUMN)
                .matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    private static MarkColumn at(RosterLayout roster, int column) {
        String heading = roster.headings().cell(column);
        if (roster.system() == LearningSystem.MOODLE && roster.column("scale") >= 0) {
            throw new InputException(
                    roster.file() + ":" + roster.headings().line(),
                    "this assignment is graded on a scale; set it to points, and download the worksheet again");
        }
        Optional<BigDecimal> points = switch (roster.system()) {
            case MOODLE ->
                roster.rows().stream()
                        .filter(roster::isStudent)
                        .findFirst()
                        .flatMap(row -> pointsIn(roster, row, roster.moodleMaximum()));
            case CANVAS -> canvasPoints(roster, column);
            case BLACKBOARD -> {
                Matcher parts = RosterLayout.BLACKBOARD_COLUMN.matcher(heading);
                yield parts.matches() ? firstNumber(parts.group(2)) : Optional.empty();
            }
            case NONE -> Optional.empty();
        };
        return new MarkColumn(column, heading, points.filter(number -> number.signum() > 0));
    }

    /** Of the rows without an id, "Points Possible" has a name, and that of the posting policies has none. */
    private static Optional<BigDecimal> canvasPoints(RosterLayout roster, int column) {
        return roster.rows().stream()
                .filter(row -> roster.idOf(row).isEmpty())
                .filter(row -> !roster.nameOf(row).isEmpty()
                        || NUMBER.matcher(row.cell(column)).matches())
                .findFirst()
                .flatMap(row -> pointsIn(roster, row, column));
    }

    /** To pass over points that cannot be read would put every mark on the wrong scale. */
    private static Optional<BigDecimal> pointsIn(RosterLayout roster, Line row, int column) {
        String cell = row.cell(column);
        Optional<BigDecimal> points = firstNumber(cell);
        if (points.isEmpty() && !cell.isEmpty()) {
            throw new InputException(
                    roster.file() + ":" + row.line(),
                    "'" + cell + "' under '" + roster.headings().cell(column)
                            + "' should be the assignment's points; write a number there, or export the file again");
        }
        return points;
    }

    private static Optional<BigDecimal> firstNumber(String text) {
        return NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .results()
                .findFirst()
                .map(number -> number(number.group()));
    }

    /** The last point or comma is the decimal one, but for the comma of 1,000. */
    private static BigDecimal number(String text) {
        return new BigDecimal(text.replaceAll("[.,](?=.*[.,])|,(?=\\d{3}$)", "").replace(',', '.'));
    }

    private static InputException undecided(
            RosterLayout roster, String title, List<Integer> found, List<Integer> others) {
        Line headings = roster.headings();
        return new InputException(
                roster.file() + ":" + headings.line(),
                (found.isEmpty() ? "no column is" : "several columns are") + " called '" + title
                        + "'; name the one for the marks with --column: "
                        + (found.isEmpty() ? others : found)
                                .stream()
                                        .map(at -> "'" + headings.cell(at) + "'")
                                        .collect(Collectors.joining(", ")));
    }

    private static List<Integer> where(List<Integer> columns, IntPredicate wanted) {
        return columns.stream().filter(wanted::test).toList();
    }
}
