package avrlab.report;

import avrlab.error.InputException;
import avrlab.lms.Student;
import avrlab.suite.TestResult;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What an earlier run has left in the folder for the reports. Only one submission's results are in memory at a time. */
public final class EarlierResults {
    /** An earlier submission, without its results. */
    public record Entry(Student student, Decision decision) {}

    private final Path folder;
    private final List<Entry> entries = new ArrayList<>();
    private List<TestResult> tests = List.of();
    private String title = "";
    private String column = "";
    private boolean damaged;

    /** The folder need not exist. */
    public EarlierResults(Path folder) {
        this.folder = folder;
        try {
            forEach((graded, page) -> {
                damaged |= !entries.isEmpty() && !hasTests(graded.result().tests());
                entries.add(new Entry(graded.student(), graded.decision()));
                tests = graded.result().tests();
            });
        } catch (InputException unreadable) {
            damaged = true;
        }
        if (damaged) {
            entries.clear();
        }
    }

    public Path file() {
        return folder.resolve(ClassReport.RESULTS);
    }

    public List<Entry> entries() {
        return entries;
    }

    public String title() {
        return title;
    }

    /** The heading of the roster's column that took the marks. */
    public Optional<String> column() {
        return Optional.of(column).filter(heading -> !heading.isEmpty());
    }

    public Optional<Path> gradebook() {
        return column().map(unused -> folder.resolve(ClassReport.GRADEBOOK)).filter(Files::isRegularFile);
    }

    public boolean isDamaged() {
        return damaged;
    }

    /** Whether these tests have the names and the points of the earlier ones. */
    public boolean hasTests(List<TestResult> now) {
        return outline(now).equals(outline(tests));
    }

    private static List<String> outline(List<TestResult> tests) {
        return tests.stream()
                .map(test -> Points.text(test.maxScore()) + " " + test.hidden() + " " + test.name())
                .toList();
    }

    /** Gives each submission with the path of its student's page. */
    public void forEach(BiConsumer<Graded, String> receiver) {
        if (!Files.isRegularFile(file())) {
            return;
        }
        ResultsReader reader = new ResultsReader(file().toString());
        try (JsonParser json = reader.mapper.createParser(Files.newInputStream(file()))) {
            boolean listed = false;
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                switch (key) {
                    case "title" -> title = json.getText();
                    case "column" -> column = json.getText();
                    case "submissions" -> {
                        while (json.nextToken() == JsonToken.START_OBJECT) {
                            JsonNode one = reader.mapper.readTree(json);
                            receiver.accept(
                                    reader.submission(one), one.path("feedback").asText());
                        }
                        listed = json.currentToken() == JsonToken.END_ARRAY;
                    }
                    default -> json.skipChildren();
                }
            }
            if (!listed) {
                throw new IOException("there is no list of submissions");
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new InputException(file().toString(), "these results cannot be read; grade the whole class again");
        }
    }
}
