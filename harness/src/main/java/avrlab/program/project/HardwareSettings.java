package avrlab.program.project;

import avrlab.input.TextFile;
import avrlab.program.files.Folders;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads the chip and the clock from the settings of other development environments. */
final class HardwareSettings {
    /** PlatformIO's names for Arduino boards. Its other AVR boards are named after their chips. */
    private static final Map<String, String> ARDUINOS = Map.of(
            "uno", "atmega328p",
            "nanoatmega328", "atmega328p",
            "nanoatmega328new", "atmega328p",
            "megaatmega2560", "atmega2560",
            "megaatmega1280", "atmega1280",
            "leonardo", "atmega32u4",
            "micro", "atmega32u4");

    private static final int MOST_LINES = 10_000;

    private HardwareSettings() {}

    /** A {@code .prj} file. Other tools use that ending too, and theirs name no chip in this way. */
    static Optional<Project> codeVision(Path file, TextFile text) {
        return value(text, "Chip")
                .map(chip -> new Project(
                        file,
                        Folders.of(file),
                        Optional.of(chip),
                        ClockValue.of(value(text, "CPUClock").orElse("")),
                        Optional.empty(),
                        List.of(),
                        BuildFlags.NONE,
                        true));
    }

    static Optional<Project> platformIo(Path file, TextFile text) {
        BuildFlags flags =
                BuildFlags.of(BuildFlags.words(value(text, "build_flags").orElse("")));
        OptionalLong hertz = ClockValue.of(word(text, "board_build.f_cpu").orElse(""));
        return word(text, "board_build.mcu")
                .or(() -> word(text, "board").map(board -> ARDUINOS.getOrDefault(board, board)))
                .filter(chip -> chip.toLowerCase(Locale.ROOT).startsWith("at"))
                .map(chip -> new Project(
                        file, Folders.of(file), Optional.of(chip), hertz, Optional.empty(), List.of(), flags, false));
    }

    /** MPLAB X's {@code nbproject/configurations.xml}. */
    static Optional<Project> mplab(Path file, Path folder, TextFile text) {
        return XmlElement.of(text)
                .text("targetDevice")
                .map(chip -> Project.ofHardware(file, folder, Optional.of(chip), OptionalLong.empty()));
    }

    /** A value of one word, without any quotes round it. */
    private static Optional<String> word(TextFile text, String key) {
        return value(text, key)
                .flatMap(value -> BuildFlags.words(value).stream().findFirst());
    }

    /** A value goes on in the lines below it that are indented further, as a list of flags often does. */
    private static Optional<String> value(TextFile text, String key) {
        Iterator<String> lines = text.text().lines().limit(MOST_LINES).iterator();
        while (lines.hasNext()) {
            String first = lines.next();
            String[] halves = first.split("=", 2);
            if (halves.length == 2 && halves[0].strip().equalsIgnoreCase(key)) {
                StringBuilder value = new StringBuilder(withoutComment(halves[1]));
                while (lines.hasNext()) {
                    String line = lines.next();
                    String more = withoutComment(line);
                    if (!more.isEmpty() && indent(line) <= indent(first)) {
                        break;
                    }
                    value.append(' ').append(more);
                }
                return Optional.of(value.toString().strip());
            }
        }
        return Optional.empty();
    }

    private static String withoutComment(String line) {
        String text = line.strip();
        return text.startsWith(";") || text.startsWith("#") ? "" : text.split("\\s;", 2)[0].strip();
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
