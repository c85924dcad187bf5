package avrlab.report;

import avrlab.lms.LearningSystem;
import avrlab.lms.Student;
import avrlab.program.Choice;
import avrlab.suite.SuiteResult;
import avrlab.suite.TestResult;
import avrlab.yaml.Node;
import avrlab.yaml.Yaml;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads back what {@link ResultsJson} writes of a submission, or wrote in an earlier release. Pictures are lost. */
final class ResultsReader {
    /** Both are far beyond what a suite can give. */
    private static final int MOST_DECIMALS = 100;

    private static final BigDecimal MOST_POINTS = BigDecimal.TEN.pow(100);

    final ObjectMapper mapper = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final String place;

    /** {@code place} is how messages refer to the file. */
    ResultsReader(String place) {
        this.place = place;
    }

    /** @throws IllegalArgumentException if the node is no submission */
    Graded submission(JsonNode json) {
        JsonNode override = json.path("override");
        Student student = new Student(
                json.required("name").asText(),
                constant(LearningSystem.class, json.path("system").asText("none")),
                json.path("id").asText(),
                json.path("late").asBoolean(),
                json.path("upload").asText());
        SuiteResult result = new SuiteResult(list(json.required("tests"), ResultsReader::test));
        return new Graded(
                student,
                json.path("file").asText(),
                json.path("problem").asText(),
                list(json.path("choices"), ResultsReader::choice),
                list(json.path("notices"), JsonNode::asText),
                result,
                new Review(
                        list(
                                override.has("settles") ? override.path("settles") : json.path("review"),
                                JsonNode::asText),
                        json.path("unmarked").asBoolean()),
                decision(override, result.maxScore()),
                FailureContext.NONE);
    }

    private Decision decision(JsonNode json, BigDecimal most) {
        Node.Mapping set = Node.Mapping.empty(place);
        for (Map.Entry<String, JsonNode> change : json.path("set").properties()) {
            set = set.with(change.getKey(), Yaml.parse(place, change.getValue().asText()));
        }
        return new Decision(
                Optional.ofNullable(json.get("file")).map(file -> new Node.Scalar(place, file.asText())),
                set,
                Optional.ofNullable(json.get("score")).map(score -> points(score, most)),
                json.path("comment").asText());
    }

    /** A number that a person has edited into text, or out of range, must not become a mark. */
    private static BigDecimal points(JsonNode json, BigDecimal most) {
        BigDecimal points = json.decimalValue();
        if (!json.isNumber() || points.signum() < 0 || points.compareTo(most) > 0 || points.scale() > MOST_DECIMALS) {
            throw new IllegalArgumentException(json + " is no score");
        }
        return Points.plain(points);
    }

    private static TestResult test(JsonNode json) {
        BigDecimal most = points(json.path("maxScore"), MOST_POINTS);
        return new TestResult(
                json.required("name").asText(),
                constant(TestResult.Status.class, json.path("status").asText()),
                points(json.path("score"), most),
                most,
                json.path("hidden").asBoolean(),
                json.path("message").asText(),
                json.path("advice").asText(),
                Optional.empty());
    }

    private static Choice choice(JsonNode json) {
        Choice.Subject subject = Stream.of(Choice.Subject.values())
                .filter(one -> one.word().equals(json.path("subject").asText()))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
        return new Choice(
                subject, json.path("message").asText(), json.path("guess").asBoolean());
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
        return StreamSupport.stream(array.spliterator(), false).map(item).toList();
    }
}
