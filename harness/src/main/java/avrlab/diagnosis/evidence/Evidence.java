package avrlab.diagnosis.evidence;

import avrlab.cpu.chip.Chip;
import avrlab.cpu.core.CallFrames;
import avrlab.cpu.core.Core;
import avrlab.cpu.core.FlashImage;
import avrlab.cpu.core.Interrupt;
import avrlab.cpu.core.IoRegister;
import avrlab.cpu.core.Site;
import avrlab.cpu.core.WriteLog;
import avrlab.cpu.firmware.DebugInfo;
import avrlab.cpu.isa.Sreg;
import avrlab.machine.Machine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A machine as it stands at the end of a run. What costs time, such as following the code, is worked out only when a
 * diagnosis asks for it.
 */
public final class Evidence {
    private static final int WAITING_LOOP_WORDS = 4;

    public final Machine machine;
    public final Core core;
    public final Chip chip;
    public final FlashImage image;
    public final SourceText source;

    private @Nullable VectorTable vectors;
    private @Nullable CodeReach future;
    private @Nullable CodeReach whole;

    public Evidence(Machine machine) {
        this.machine = machine;
        core = machine.core();
        chip = core.chip;
        image = core.flash.image();
        source = new SourceText(machine.firmware().debug());
    }

    public long hertz() {
        return machine.mcu().timebase().hertz();
    }

    public boolean interruptsAreOn() {
        return (core.sreg & Sreg.I) != 0;
    }

    /** Whether a warning with that code has already said those words. */
    public boolean warned(String code, String words) {
        return core.warnings.entries().stream()
                .anyMatch(entry -> entry.code().equals(code) && entry.message().contains(words));
    }

    public IoRegister register(String name) {
        return core.bus.register(name);
    }

    public IoRegister registerOf(String bit) {
        return core.bus.register(chip.bit(bit).address());
    }

    /** Such as {@code WGM12 in TCCR1B}. */
    public String inRegister(String bit) {
        return bit + " in " + registerOf(bit).description().name();
    }

    public boolean isSet(String bit) {
        return (registerOf(bit).value() & chip.bit(bit).mask()) != 0;
    }

    /** The last write that had the bit as one, of those that set it if there are any. */
    public Optional<WriteLog.Write> setterOf(String bit) {
        int mask = chip.bit(bit).mask();
        return lastWrite(registerOf(bit), write -> (write.value() & ~write.before() & mask) != 0)
                .or(() -> lastWrite(registerOf(bit), write -> (write.ones() & mask) != 0));
    }

    /** The last write that found the bit set and cleared it. */
    public Optional<WriteLog.Write> clearerOf(String bit) {
        int mask = chip.bit(bit).mask();
        return lastWrite(registerOf(bit), write -> (write.before() & ~write.value() & mask) != 0);
    }

    /** Where a bit was set, or else where the CPU is. */
    public Site siteOf(String bit) {
        return setterOf(bit).map(WriteLog.Write::site).orElseGet(core::site);
    }

    /** Where a register was last written, or else where the CPU is. */
    public Site siteOf(IoRegister register) {
        return lastWrite(register, write -> true).map(WriteLog.Write::site).orElseGet(core::site);
    }

    public static Optional<WriteLog.Write> lastWrite(IoRegister register, Predicate<WriteLog.Write> test) {
        WriteLog.Write last = null;
        for (WriteLog.Write write : register.writes()) {
            last = test.test(write) && (last == null || write.lastCycle() > last.lastCycle()) ? write : last;
        }
        return Optional.ofNullable(last);
    }

    /** Whether the program could still write the register, as after a key that was not pressed in this run. */
    public boolean mayWrite(IoRegister register) {
        return mayWrite(register, pc -> false);
    }

    /** The same, leaving out the instructions at some addresses. */
    public boolean mayWrite(IoRegister register, IntPredicate ignored) {
        int address = register.description().address();
        return future().where(store -> CodeReach.storedAt(store) == address)
                        .anyMatch(pc -> !ignored.test(pc) && !onlyEndsPwm(pc))
                || future().pointersTo(address).anyMatch(ignored.negate());
    }

    /** Every sketch with a digitalWrite has code that can clear the COM bits, and does nothing else to a timer. */
    private boolean onlyEndsPwm(int pc) {
        DebugInfo debug = machine.firmware().debug();
        return debug.labelBefore(pc)
                .filter(label -> label.name().startsWith("turnOffPWM"))
                .isPresent();
    }

    /** Whether the CPU stands within a few words of a read of a register, and can come to it again. */
    public boolean polls(IoRegister register) {
        return IntStream.rangeClosed(core.pc - 2 * WAITING_LOOP_WORDS, core.pc)
                .anyMatch(pc -> CodeReach.loadedFrom(image.instruction(pc))
                                == register.description().address()
                        && future().contains(pc));
    }

    /** Whether the CPU stands within a few words of a test of an I/O bit, and can come to it again. */
    public boolean waitsFor(String bit) {
        return IntStream.rangeClosed(core.pc - WAITING_LOOP_WORDS, core.pc)
                .anyMatch(pc -> CodeReach.tests(image, pc, chip.bit(bit)) && future().contains(pc));
    }

    public boolean mayRead(IoRegister register) {
        return future().loads(register.description().address());
    }

    public VectorTable vectors() {
        if (vectors == null) {
            vectors = new VectorTable(core);
        }
        return vectors;
    }

    /** The code that can still run, with every handler. */
    public CodeReach future() {
        if (future == null) {
            future = reach(Stream.concat(resumptions(true).stream(), handlers()).toList());
        }
        return future;
    }

    /** The code that can run from some addresses on, with all that a computed jump or call could lead to. */
    public CodeReach reach(List<Integer> addresses) {
        int tableEnd = machine.firmware().debug().find("__vectors").isPresent()
                ? chip.vectors().size() * chip.vectorWords()
                : 0;
        return CodeReach.from(image, addresses).withComputedTargets(this::directlyReached, tableEnd);
    }

    /** The program counter, then the return addresses on the stack: all, or those up to the nearest handler's own. */
    public List<Integer> resumptions(boolean all) {
        List<Integer> addresses = new ArrayList<>(List.of(core.pc));
        int[] notes = core.stack.frames.notes;
        for (int level = Math.max(0, core.stack.pointer); level < notes.length; level++) {
            if (!all && (notes[level] & CallFrames.INTERRUPT) != 0) {
                break;
            }
            if (notes[level] != 0) {
                addresses.add(notes[level] & (CallFrames.CALL - 1));
            }
        }
        return addresses;
    }

    /** The interrupt whose handler has not returned and keeps the others out. */
    public Optional<Interrupt> runningHandler() {
        if (interruptsAreOn() || resumptions(true).size() == resumptions(false).size()) {
            return Optional.empty();
        }
        return core.interrupts.sources().stream()
                .filter(interrupt -> interrupt.entries() > 0)
                .max(Comparator.comparingLong(Interrupt::lastEntry));
    }

    private CodeReach directlyReached() {
        if (whole == null) {
            whole = CodeReach.from(
                    image, Stream.concat(Stream.of(0), handlers()).toList());
        }
        return whole;
    }

    private Stream<Integer> handlers() {
        return core.interrupts.sources().stream()
                .flatMap(interrupt -> vectors().handler(interrupt).stream().boxed());
    }

    /** The unit that a bit or a vector belongs to, as a {@link Finding} names it. */
    public static String unitOf(String name) {
        String stem = name.replaceFirst("[0-9_].*", "");
        String digit = name.length() > stem.length() && name.charAt(stem.length()) != '_'
                ? name.substring(stem.length(), stem.length() + 1)
                : "";
        return switch (stem) {
            case "TIMER", "CS", "WGM", "CTC", "PWM", "COM", "FOC", "TOIE", "OCIE", "ICIE", "TICIE", "ICES", "ICNC" ->
                "Timer" + digit;
            case "INT", "ISC" -> "INT" + digit;
            case "PCIE" -> "PCINT" + digit;
            case "USART", "TXEN", "RXEN", "RXCIE", "TXCIE", "UDRIE", "UCSZ", "USBS", "UPM" -> "USART" + digit;
            case "ADEN", "ADIE", "ADATE", "ADFR", "ADPS", "ADSC", "ADLAR", "REFS", "MUX", "ADTS" -> "ADC";
            default -> name;
        };
    }
}
