package avrlab.grade;

import avrlab.input.Spelling;
import avrlab.input.TextFile;
import avrlab.lms.Student;
import avrlab.report.Decision;
import avrlab.suite.Suite;
import avrlab.yaml.Node;
import avrlab.yaml.Values;
import avrlab.yaml.Yaml;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The file of the teacher's decisions, each under a student's id or name. */
final class Overrides {
    private static final int VERSION = 1;

    private final Map<Node.Scalar, Decision> decisions = new LinkedHashMap<>();

    /** Refuses a score that the suite cannot give, and a change that its board cannot take. */
    Overrides(Path file, SuiteSource source, BigDecimal maxScore) {
        Node document = Yaml.parse(TextFile.read(file));
        if (!(document instanceof Node.Mapping root)) {
            throw document.error("this is not a file of overrides; write one like students: {\"1003\": {score: 7}}");
        }
        root.find("version").ifPresent(version -> Values.requireVersion(version, VERSION, "overrides"));
        root.allowOnly(List.of("version", "students"), "a file of overrides");
        Node students = root.require("students", "{\"1003\": {score: 7}}");
        if (students instanceof Node.Empty) {
            return;
        }
        for (Node.Entry entry : students.mapping().entries()) {
            Node.Mapping keys = entry.value().mapping();
            keys.allowOnly(List.of("file", "set", "score", "comment"), "an override");
            Decision decision = new Decision(
                    keys.find("file").map(name -> new Node.Scalar(name.place(), name.text())),
                    keys.find("set").map(Node::mapping).orElse(Decision.NONE.set()),
                    keys.find("score").map(score -> score(score, maxScore)),
                    keys.find("comment").map(comment -> comment.text().strip()).orElse(""));
            if (!decision.set().entries().isEmpty()) {
                Suite changed = source.with(decision.set()).read();
                changed.check(changed.defaultHardware());
            }
            decisions.put(entry.key(), decision);
        }
    }

    /**
     * Gives each decision to its student. One that fits nobody, or several, is the teacher's mistake.
     *
     * @param rosterName gives a student's name in the roster
     */
    Map<Student, Decision> assign(List<Student> students, Function<Student, String> rosterName) {
        Map<Student, Decision> assigned = new HashMap<>();
        decisions.forEach((key, decision) -> {
            String who = key.text();
            String loosely = Student.key(who);
            List<Student> found = Stream.<Predicate<Student>>of(
                            student -> student.id().equals(who),
                            student -> student.name().equals(who),
                            student -> Student.key(student.name()).equals(loosely)
                                    || Student.key(rosterName.apply(student)).equals(loosely)
                                    || student.name().equals(who + " (" + student.id() + ")"))
                    .map(fits -> students.stream().filter(fits).toList())
                    .filter(some -> !some.isEmpty() && !loosely.isEmpty())
                    .findFirst()
                    .orElseThrow(() -> key.error("the class has no student " + who + "; " + remedy(who, students)));
            if (found.size() > 1) {
                throw key.error(who + " fits more than one student; write one of these: "
                        + found.stream()
                                .map(student -> student.id().isEmpty() ? student.name() : student.id())
                                .collect(Collectors.joining(", ")));
            }
            if (assigned.put(found.get(0), decision) != null) {
                throw key.error(found.get(0).name() + " has an override above; join the two");
            }
        });
        return assigned;
    }

    private static String remedy(String who, List<Student> students) {
        List<String> known = students.stream()
                .flatMap(student -> Stream.of(student.name(), student.id()))
                .filter(name -> !name.isEmpty())
                .toList();
        return Optional.of(Spelling.remedy(who, known))
                .filter(advice -> advice.startsWith("did you mean"))
                .orElse("use a name or an id from the class page, or give --roster for one who handed in nothing");
    }

    private static BigDecimal score(Node node, BigDecimal maxScore) {
        if (!node.text().matches("\\d{1,9}(\\.\\d{1,6})?") || new BigDecimal(node.text()).compareTo(maxScore) > 0) {
            throw node.error(node.text() + " is no score; write a number from 0 to " + maxScore.toPlainString()
                    + ", like 2 or 0.5");
        }
        return new BigDecimal(new BigDecimal(node.text()).stripTrailingZeros().toPlainString());
    }
}
