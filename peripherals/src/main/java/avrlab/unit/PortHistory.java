package avrlab.unit;

import avrlab.cpu.chip.Register;
import avrlab.cpu.core.Core;
import avrlab.cpu.core.Site;
import avrlab.cpu.isa.Instruction;
import avrlab.cpu.isa.Opcode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a program has done with a port since power-on, for diagnoses to judge. Sets of pins have a bit for each. */
public final class PortHistory {
    private final Core core;
    private final @Nullable Site[] firstPullUps = new Site[Byte.SIZE];
    private int pulledUp;
    private int pullUpEnded;
    private int plainPullUps;
    private int lastLatch;
    private boolean directionWritten;
    private boolean read;
    private long changes;
    private @Nullable Site emptyWrite;
    private @Nullable Site staleRead;
    private int stalePins;
    private int ruledOut = -1;

    PortHistory(Core core) {
        this.core = core;
    }

    void noteDrive(int latch, int mayPullUp) {
        // A reset ends the pull-ups too, but stands at address 0.
        pullUpEnded |= core.pc == 0 ? 0 : plainPullUps & lastLatch & ~latch;
        lastLatch = latch;
        plainPullUps = latch & mayPullUp;
        for (int fresh = plainPullUps & ~pulledUp; fresh != 0; fresh &= fresh - 1) {
            firstPullUps[Integer.numberOfTrailingZeros(fresh)] = core.site();
        }
        pulledUp |= plainPullUps;
    }

    void noteDirection() {
        directionWritten = true;
        changes++;
    }

    void noteChange() {
        changes++;
    }

    void noteRead() {
        read = true;
    }

    void noteEmptyWrite() {
        if (emptyWrite == null) {
            emptyWrite = core.site();
        }
    }

    /** These pins changed too late for the running read. That counts if the instruction before it changed them. */
    void noteLateChange(int pins, FloatingReads reads) {
        if (staleRead != null || core.pc == ruledOut) {
            return;
        }
        // SBI and CBI read the register only to write it back.
        Opcode read = core.flash.instruction(core.pc).opcode();
        int kept = read != Opcode.SBI && read != Opcode.CBI && followsPortWrite() ? reads.keptBits() : 0;
        if ((kept & pins) != 0) {
            staleRead = core.site();
            stalePins = kept & pins;
        } else if (kept == 0) {
            ruledOut = core.pc;
        }
    }

    private boolean followsPortWrite() {
        Instruction longer = core.flash.instruction(core.pc - 2);
        Instruction last = longer.opcode() == Opcode.STS ? longer : core.flash.instruction(core.pc - 1);
        int address = switch (last.opcode()) {
            case STS -> last.first();
            case OUT, SBI, CBI -> Register.IO_BASE + last.first();
            default -> 0;
        };
        String name = core.chip.registerAt(address).map(Register::name).orElse("");
        return name.startsWith("PORT") || name.startsWith("DDR");
    }

    /** The pins whose pull-ups have been on. */
    public int pulledUp() {
        return pulledUp;
    }

    /** Those whose PORT bit was then cleared while they were still inputs. */
    public int pullUpEnded() {
        return pullUpEnded;
    }

    public Optional<Site> firstPullUp(int bit) {
        return Optional.ofNullable(firstPullUps[bit]);
    }

    public boolean wasDirectionWritten() {
        return directionWritten;
    }

    /** How often the program has changed PORT or written DDR. Of a skipped loop, only the first few rounds count. */
    public long changes() {
        return changes;
    }

    /** Whether PIN has been read. */
    public boolean wasRead() {
        return read;
    }

    /** The first write to PIN that could do nothing: any on a chip that cannot toggle, or else one with no 1 in it. */
    public Optional<Site> emptyWrite() {
        return Optional.ofNullable(emptyWrite);
    }

    /** The first read that missed what the instruction before it had done to the pins. */
    public Optional<Site> staleRead() {
        return Optional.ofNullable(staleRead);
    }

    public int stalePins() {
        return stalePins;
    }
}
