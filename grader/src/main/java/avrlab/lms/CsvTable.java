package avrlab.lms;

import avrlab.error.InputException;
import avrlab.input.TextFile;
import avrlab.input.UserFiles;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of text, as a learning system exports them or a spreadsheet saves them. */
final class CsvTable {
    /** {@code line} is where it begins in its file. */
    record Line(int line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MOST_ROWS = 50_000;
    private static final int MOST_COLUMNS = 5000;

    /** Counted as rows times the longest row, since the table is written back as a rectangle. */
    private static final int MOST_CELLS = 2_000_000;

    private static final int LINES_SAMPLED = 30;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");

    private CsvTable() {}

    /** Without blank rows, empty cells at the end or the spaces round a cell, and with decimal points. */
    static List<Line> read(Path path) {
        byte[] bytes = UserFiles.read(path);
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\u0003\u0004") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(path.toString(), "this is a workbook, and no text; save it as CSV");
        }
        TextFile file = TextFile.decode(path.toString(), bytes);
        char separator = separator(file.text());
        List<Line> lines = new ArrayList<>();
        int line = 1;
        int width = 0;
        try (CsvParser csv = new CsvFactory().createParser(file.text())) {
            csv.enable(CsvParser.Feature.TRIM_SPACES);
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (csv.nextToken() != null) {
                List<String> cells = new ArrayList<>();
                int height = 1;
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    height += (int) csv.getText().chars().filter(c -> c == '\n').count();
                    String cell = csv.getText().strip();
                    if (cells.size() < MOST_COLUMNS) {
                        boolean decimal =
                                separator != ',' && DECIMAL_COMMA.matcher(cell).matches();
                        cells.add(decimal ? cell.replace(',', '.') : cell);
                    } else if (!cell.isEmpty()) {
                        throw file.error(line, "this row has over 5,000 columns; export only the assignment's column");
                    }
                }
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    lines.add(new Line(line, cells));
                }
                if (lines.size() > MOST_ROWS) {
                    throw file.error(line, "the table has over 50,000 rows; export only your own class");
                }
                width = Math.max(width, cells.size());
                if (lines.size() * width > MOST_CELLS) {
                    throw file.error(line, "the table has over 2 million cells; export only the assignment's column");
                }
                line += height;
            }
        } catch (IOException malformed) {
            throw file.error(line, "a quotation mark in this row is misplaced or not closed; export the file again");
        }
        return lines;
    }

    /** With commas and every cell in quotes, which Blackboard asks for and the others accept. */
    static void write(Writer out, List<List<String>> rows) throws IOException {
        try (CsvGenerator csv = new CsvFactory().createGenerator(out)) {
            csv.enable(CsvGenerator.Feature.ALWAYS_QUOTE_STRINGS);
            for (List<String> row : rows) {
                csv.writeStartArray();
                for (String cell : row) {
                    csv.writeString(cell);
                }
                csv.writeEndArray();
            }
        }
    }

    /** The one that splits the most rows evenly. Names and decimals have commas too, but the headings have none. */
    private static char separator(String text) {
        List<String> sample = text.substring(0, Math.min(text.length(), 1 << 16))
                .replaceAll("\"[^\"]*+\"", "")
                .lines()
                .limit(LINES_SAMPLED)
                .toList();
        char best = ',';
        long bestScore = 0;
        for (char candidate : SEPARATORS) {
            List<Long> counts = sample.stream()
                    .map(line -> line.chars().filter(c -> c == candidate).count())
                    .filter(count -> count > 0)
                    .toList();
            for (long count : counts) {
                long score = (counts.stream().filter(other -> other == count).count() << 20) + count;
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
