package avrlab.lms;

import avrlab.error.InputException;
import avrlab.lms.CsvTable.Line;
import avrlab.output.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A learning system's list of a class, which takes the marks and goes back to it. Not thread-safe. */
public final class Roster {
    private record Mark(BigDecimal score, String comment) {}

    private final RosterLayout layout;
    private final MarkColumn column;
    private final BigDecimal maxScore;
    private final Map<String, List<Line>> byId = new HashMap<>();
    private final Map<String, List<Line>> byAlias = new HashMap<>();
    private final Map<String, List<Line>> byGroup = new HashMap<>();
    private final Map<String, List<Line>> rowsOfSubmission = new HashMap<>();
    private final Set<Line> taken = new HashSet<>();
    private final Map<Line, Mark> marks = new HashMap<>();
    private final List<String> strangers = new ArrayList<>();

    /** @param heading names the column for the marks, where the suite's title does not */
    public Roster(Path file, String title, Optional<String> heading, BigDecimal maxScore) {
        this.maxScore = maxScore;
        layout = RosterLayout.read(file);
        column = MarkColumn.find(layout, title, heading);
        int group = layout.system() == LearningSystem.MOODLE ? layout.column("group") : -1;
        for (Line row : students()) {
            index(byId, idKey(layout.idOf(row)), row);
            index(byGroup, Student.key(row.cell(group)), row);
            layout.aliasesOf(row).stream().map(Student::key).distinct().forEach(key -> index(byAlias, key, row));
        }
        if (students().isEmpty()) {
            throw new InputException(file.toString(), "the roster lists no student; export it again");
        }
    }

    /** Gives each student a row, or several for a group. A row that an id claims is never given away by a name. */
    public void match(List<Student> students) {
        for (Student student : students.stream()
                .sorted(Comparator.comparing(one -> one.system() == LearningSystem.NONE))
                .toList()) {
            List<Line> rows = find(student);
            if (rows.isEmpty() || rows.stream().anyMatch(taken::contains)) {
                strangers.add(student.name());
            } else {
                taken.addAll(rows);
                rowsOfSubmission.put(student.name(), rows);
            }
        }
        strangers.sort(Student.ORDER);
    }

    private List<Line> find(Student student) {
        List<Line> withId = byId.getOrDefault(idKey(student.id()), List.of());
        if (student.system() != LearningSystem.NONE && layout.system() != LearningSystem.NONE) {
            if (student.system() != layout.system()) {
                throw new InputException(
                        layout.file().toString(),
                        "this roster is from " + layout.system().title() + ", but the submissions are from "
                                + student.system().title() + "; export it from there");
            }
            // Moodle names a group's folder with the group's id, which may also be some participant's.
            return byGroup.getOrDefault(Student.key(student.name()), withId);
        }
        List<Line> named = byAlias.getOrDefault(Student.key(student.name()), List.of());
        if (named.size() == 1) {
            return named;
        }
        // Moodle's ids are of one assignment, and are in no list but its worksheet.
        return switch (student.system()) {
            case MOODLE -> List.of();
            case NONE -> withId.isEmpty() ? byId.getOrDefault(idKey(student.name()), List.of()) : withId;
            default -> withId;
        };
    }

    /** With what the roster adds: lateness, and an id where the student's files had none. */
    public Student complete(Student student) {
        List<Line> rows = rowsOfSubmission.getOrDefault(student.name(), List.of());
        if (rows.isEmpty()) {
            return student;
        }
        return new Student(
                student.name(),
                student.system(),
                student.id().isEmpty() ? layout.idOf(rows.get(0)) : student.id(),
                student.late() || layout.isLate(rows.get(0)),
                student.upload().isEmpty() ? uploadFor(rows.get(0)) : student.upload());
    }

    /** Only Moodle takes feedback for work that it has not seen. */
    private String uploadFor(Line row) {
        return layout.system() == LearningSystem.MOODLE
                ? DownloadNames.moodleUpload(layout.nameOf(row), layout.idOf(row))
                : "";
    }

    /** The roster's name for a student, or empty. */
    public String nameOf(Student student) {
        List<Line> rows = rowsOfSubmission.getOrDefault(student.name(), List.of());
        return rows.size() == 1 ? layout.nameOf(rows.get(0)) : "";
    }

    /** Those who handed in nothing, in the roster's order. */
    public List<Student> missing() {
        return students().stream()
                .filter(row -> !taken.contains(row))
                .map(row -> new Student(layout.nameOf(row), layout.system(), layout.idOf(row), false, uploadFor(row)))
                .toList();
    }

    /** The names of the submissions that have no row. */
    public List<String> strangers() {
        return strangers;
    }

    public String heading() {
        return column.heading();
    }

    public void mark(Student student, BigDecimal score, String comment) {
        BigDecimal scaled = isScaled()
                ? score.multiply(column.outOf().orElseThrow()).divide(maxScore, 2, RoundingMode.HALF_UP)
                : score;
        rowsOfSubmission
                .getOrDefault(student.name(), List.of())
                .forEach(row -> marks.put(row, new Mark(scaled, comment)));
    }

    /** What was done with the marks, as a phrase. */
    public String account() {
        long changed = marks.entrySet().stream()
                .filter(entry -> {
                    String before = entry.getKey().cell(column.index()).replace(',', '.');
                    return before.equalsIgnoreCase("EX")
                            || (before.matches("\\d{1,30}(\\.\\d{1,30})?")
                                    && new BigDecimal(before).compareTo(entry.getValue().score) != 0);
                })
                .count();
        return Words.count(marks.size(), "mark") + " in the column '" + column.heading() + "'"
                + (isScaled()
                        ? ", scaled from " + text(maxScore) + " points to "
                                + text(column.outOf().orElseThrow())
                        : "")
                + (column.outOf().isEmpty() && layout.system() != LearningSystem.NONE
                        ? ", out of " + text(maxScore) + ", as the roster gives the assignment no points"
                        : "")
                + (changed > 0 ? ", " + Words.number(changed) + " in place of another" : "");
    }

    /** A row that has been given no mark stays as it was. */
    public void write(Writer out) throws IOException {
        int comments = layout.column("feedbackcomments", "feedbacktolearner");
        List<List<String>> table = new ArrayList<>();
        List<String> headings = padded(layout.headings());
        headings.set(column.index(), column.heading());
        table.add(headings);
        for (Line row : layout.rows()) {
            List<String> cells = padded(row);
            Mark mark = marks.get(row);
            if (mark != null) {
                cells.set(column.index(), text(mark.score));
                if (comments >= 0 && !mark.comment.isEmpty()) {
                    cells.set(comments, mark.comment);
                }
            }
            table.add(cells);
        }
        CsvTable.write(out, table);
    }

    private List<String> padded(Line row) {
        List<String> cells = new ArrayList<>(row.cells());
        while (cells.size() < Math.max(layout.headings().cells().size(), column.index() + 1)) {
            cells.add("");
        }
        return cells;
    }

    private boolean isScaled() {
        return maxScore.signum() > 0
                && column.outOf()
                        .filter(points -> points.compareTo(maxScore) != 0)
                        .isPresent();
    }

    private List<Line> students() {
        return layout.rows().stream().filter(layout::isStudent).toList();
    }

    /** A spreadsheet drops a number's leading zeros. */
    private static String idKey(String id) {
        return id.matches("\\d+") ? id.replaceFirst("^0+(?=\\d)", "") : id.toLowerCase(Locale.ROOT);
    }

    private static void index(Map<String, List<Line>> index, String key, Line row) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
    }

    private static String text(BigDecimal points) {
        return points.stripTrailingZeros().toPlainString();
    }
}
