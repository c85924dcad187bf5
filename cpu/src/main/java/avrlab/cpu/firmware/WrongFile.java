package avrlab.cpu.firmware;

import avrlab.error.InputException;
import avrlab.input.TextFile;
import avrlab.input.UserFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises what people hand in by mistake for firmware or source. */
public final class WrongFile {
    static final String UNLINKED = "this is an object file that has not been linked; "
            + "link it (avr-gcc -mmcu=CHIP FILE.o -o main.elf) and name the .elf file";

    private static final String REMEDY = "name the source, or the .hex or .elf file";
    private static final int SAMPLE = 512;

    private static final String ASSEMBLY =
            "(?im)^[ \\t]*+(\\w++:[ \\t]*+)?([.#](include|device|org|def|equ|cseg)\\b|(ldi|rjmp|rcall|jmp|out)[ \\t]++\\w)";

    private WrongFile() {}

    /**
     * Reads a file that is about to be assembled.
     *
     * @throws InputException if it is plainly something else
     */
    public static TextFile readSource(Path path) {
        byte[] bytes = UserFiles.read(path);
        TextFile file = TextFile.decode(path.toString(), bytes);
        String name = path.toString().toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        Optional<String> mistake = byContent(extension, start(bytes))
                .or(() -> built(extension, bytes, file.text()))
                .or(() -> byName(extension))
                .or(() -> Optional.of("this is a binary file, not assembly source; save the code as plain text")
                        .filter(unused -> file.text().chars().limit(SAMPLE).anyMatch(c -> c == 0)));
        if (mistake.isPresent()) {
            throw new InputException(file.name(), mistake.get());
        }
        return file;
    }

    private static Optional<String> built(String extension, byte[] bytes, String text) {
        if (extension.equals("eep") || extension.equals("obj")) {
            return Optional.of("this is an " + (extension.equals("eep") ? "EEPROM image" : "object file")
                    + " that an assembler wrote, not source; name the .asm file");
        }
        boolean hex = text.startsWith(":") && text.chars().skip(1).limit(10).allMatch(HexFormat::isHexDigit);
        return hex || ElfFile.matches(bytes)
                ? Optional.of("this is a built program, not source; run it under a name that ends in "
                        + (hex ? ".hex" : ".elf") + ", or read it with `avrlab disasm`")
                : Optional.empty();
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
    }

    private static Optional<String> source(String text) {
        return Pattern.compile(ASSEMBLY)
                        .matcher(text)
                        .region(0, Math.min(text.length(), 64 * SAMPLE))
                        .find()
                ? Optional.of("this looks like assembly source, but its name does not end in .asm; rename it")
                : Optional.empty();
    }

    /** The cause and the remedy, or nothing if the file deserves to be read as Intel HEX. */
    static Optional<String> explain(String extension, byte[] bytes, String text) {
        if (extension.equals("eep")) {
            return Optional.of("this is an EEPROM image and holds no program; "
                    + "name the .hex file of the same name, which loads this one too");
        }
        if (text.stripLeading().startsWith(":")) {
            return Optional.empty();
        }
        return byContent(extension, start(bytes))
                .or(() -> byName(extension))
                .or(() -> binary(text))
                .or(() -> source(text));
    }

    private static Optional<String> byContent(String extension, String start) {
        boolean zip = start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
        boolean word = start.startsWith("\320\317\21\340") || start.startsWith("{\\rtf");
        if (start.startsWith("%PDF")) {
            return Optional.of("this is a PDF document, not a program; " + REMEDY);
        }
        if (word || (zip && (extension.equals("docx") || start.contains("[Content_Types].xml")))) {
            return Optional.of("this is a Word or other office document, not a program; "
                    + "save the code as plain text in an .asm file, or name the .hex file");
        }
        if (zip) {
            return Optional.of("this is a zip archive; unpack it and " + REMEDY + " inside");
        }
        return Optional.empty();
    }

    private static Optional<String> byName(String extension) {
        return Optional.ofNullable(
                switch (extension) {
                    case "obj" -> "this is an object file for Atmel Studio's debugger; name the .hex file beside it";
                    case "o" -> UNLINKED;
                    case "h", "hpp" -> "this is a C header, not a program; name the source that has main";
                    case "lss", "lst" -> "this is a listing, not a program; name the .hex file beside it";
                    case "map" -> "this is a map of a program's names, not the program; name the .hex file beside it";
                    default -> null;
                });
    }

    private static Optional<String> binary(String text) {
        return text.chars().limit(SAMPLE).anyMatch(c -> c < ' ' && !Character.isWhitespace(c))
                ? Optional.of("this is a binary file that is neither ELF nor Intel HEX; " + REMEDY
                        + " (avr-objcopy -I binary -O ihex converts a raw flash image)")
                : Optional.empty();
    }
}
