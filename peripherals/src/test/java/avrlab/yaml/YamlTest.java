package avrlab.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import avrlab.error.InputException;
import avrlab.input.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    private static Node.Mapping parse(String text) {
        return Yaml.parse(TextFile.of("f.yaml", text)).mapping();
    }

    private static Node scalar(String text) {
        return new Node.Scalar("here", text);
    }

    @Test
    void scalarsKeepTheirSpellingAndTheirLine() {
        Node.Mapping root = parse("a: 007\nb: 1e3\n\nc: on\nd: ''\ne:\nf: &x 1.50\ng: *x\n");

        assertThat(root.without("e").entries())
                .extracting(entry -> entry.value().text())
                .containsExactly("007", "1e3", "on", "", "1.50", "1.50");
        assertThat(root.find("c").orElseThrow().place()).isEqualTo("f.yaml:4");
        assertThat(root.find("e")).containsInstanceOf(Node.Empty.class);
    }

    @Test
    void aliasesInsideAnchorsAreKeptAndOwnKeysWinOverMergedOnes() {
        Node.Mapping root = parse("a: &a [1]\nb: &b {x: *a, y: 2}\nc: *b\nd: {y: 3, <<: *b}\n");

        assertThat(FlowStyle.pairs(root)).endsWith("c: {x: [1], y: 2}, d: {y: 3, x: [1]}");
    }

    @Test
    void jsonMayBeIndentedWithTabs() {
        Node root = Yaml.parse(TextFile.of("f.JSON", "{\n\t\"a\": [1, \"\"]\n}"));

        assertThat(root.mapping().find("a").orElseThrow().items())
                .extracting(Node::text)
                .containsExactly("1", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: 1\\na: 2 | f.yaml:2: the key a is given twice",
                "a:\\n\\tb: 1 | f.yaml:2: YAML allows no tab here",
                "```yaml\\na: 1\\n``` | f.yaml:1: this line belongs to the page",
                "a: 1\\nb: * | f.yaml:2: YAML takes a * at the start",
                "a: 1\\n---\\nb: 1 | f.yaml:3: a second document"
            })
    void aSyntaxErrorNamesItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> parse(text.translateEscapes()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"40us, 40000000", "5 µs, 5000000", "2.5MS, 2500000000", "2min, 120000000000000", "16cycles, 1000000"})
    void timesTakeEveryUnit(String text, long picoseconds) {
        assertThat(Values.span(scalar(text)).time(16_000_000)).isEqualTo(picoseconds);
    }

    @ParameterizedTest
    @CsvSource({"5, has no unit", "-1s, is not a time", "1.2.3s, does not start with a number", "999h, too long"})
    void aBadTimeIsRefused(String text, String problem) {
        assertThatThrownBy(() -> Values.span(scalar(text))).hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource({"42, 42", "010, 10", "0x2A, 42", "$2a, 42", "0b10_1010, 42", "-3, -3"})
    void numbersTakeTheAssemblersNotations(String text, long value) {
        assertThat(Values.integer(scalar(text))).isEqualTo(value);
    }
}
