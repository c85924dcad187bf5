package avrlab.cpu.translate;

import avrlab.cpu.core.Core;
import avrlab.cpu.core.DataAccess;
import avrlab.cpu.core.IoRegister;
import avrlab.cpu.core.Scheduler;
import avrlab.cpu.core.WatchList;
import avrlab.cpu.isa.Instruction;
import avrlab.cpu.isa.Opcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Skips a stretch of any shape that brings the machine back to the same state, such as a keypad scan.
 *
 * <p>It interprets until the whole data space, the flags and the program counter are as they were, with nothing but
 * {@linkplain IoRegister#reactions unheard} port accesses and steady reads on the way. A second round must then take the
 * same path and read the same values. What lies outside the data space, such as the level that a floating pin holds, is
 * thereby left the same by both rounds, so every later round until the next event is the second again.
 */
final class RepeatSearch {
    /** The state to come back to is taken anew after twice as many instructions each time, as in Brent's method. */
    private static final int FIRST_SPAN = 32;

    private static final int LONGEST_ROUND = 4096;

    private final Core core;
    private final Scheduler clock;
    private final byte[] data;
    private final byte[] saved;
    private final int sramStart;

    /** For each instruction of the round, its address and what it read from I/O. */
    private final int[] path = new int[LONGEST_ROUND];

    private final List<IoRegister> polled = new ArrayList<>();
    private int savedPc;
    private int savedStatus;
    private int savedPointer;
    private long deadline;
    private boolean roundWrites;

    /** After a round has been found, the next search expects one as long. */
    private int firstSpan = FIRST_SPAN;

    /** Of the last instruction: its item for the path, and whether it could transfer control. */
    private int footprint;

    private boolean endedBlock;
    private int blockStart;

    RepeatSearch(Core core) {
        this.core = core;
        clock = core.scheduler;
        data = core.bus.data;
        saved = new byte[data.length];
        sramStart = core.chip.memories().sramStart();
    }

    /** Runs some instructions, perhaps none, and gives the cycles that it has skipped. */
    long run(Delays delays) {
        deadline = clock.deadline;
        blockStart = core.pc;
        int expected = firstSpan;
        firstSpan = FIRST_SPAN;
        // A block's end is no write to a port, so the synchronisers have nothing on its way there.
        do {
            if (!step(delays)) {
                return 0;
            }
        } while (!endedBlock);
        for (int span = expected; span < LONGEST_ROUND; span *= 2) {
            save();
            long start = clock.now;
            for (int length = 0; length < span || !endedBlock; ) {
                if (length == LONGEST_ROUND || !step(delays)) {
                    return 0;
                }
                path[length++] = footprint;
                if (endedBlock && isBack()) {
                    return confirmAndSkip(length, clock.now - start, delays);
                }
            }
        }
        return 0;
    }

    /** Whether the round that was last skipped stores, pushes or calls. */
    boolean roundWrites() {
        return roundWrites;
    }

    private long confirmAndSkip(int length, long period, Delays delays) {
        long start = clock.now;
        long[] warnings = core.warnings.counts();
        long[] hints = core.hints.counts();
        polled.clear();
        roundWrites = false;
        for (int i = 0; i < length; i++) {
            if (!step(delays) || footprint != path[i]) {
                return 0;
            }
        }
        if (!isBack()
                || clock.now - start != period
                || core.warnings.entries().size() != warnings.length
                || core.hints.entries().size() != hints.length) {
            return 0;
        }
        firstSpan = Math.max(FIRST_SPAN, Math.min(length, LONGEST_ROUND / 2));
        long end = deadline;
        for (IoRegister register : polled) {
            end = Math.min(end, register.steadyUntil(start));
        }
        // The last round is run, since a skipped delay loop leaves the flags out of date for a while.
        long rounds = Math.max(0, (end - clock.now - 1) / period - 1);
        core.warnings.repeatSince(warnings, rounds);
        core.hints.repeatSince(hints, rounds);
        clock.now += rounds * period;
        return rounds * period;
    }

    private void save() {
        System.arraycopy(data, 0, saved, 0, data.length);
        savedPc = core.pc;
        savedStatus = core.sreg;
        savedPointer = core.stack.pointer;
    }

    private boolean isBack() {
        return core.pc == savedPc
                && core.sreg == savedStatus
                && core.stack.pointer == savedPointer
                && Arrays.equals(data, saved);
    }

    /** Says whether the search can go on. If not, the instruction may or may not have run. */
    private boolean step(Delays delays) {
        int pc = core.pc;
        Instruction instruction = core.flash.instruction(pc);
        if (core.flash.image().isData(pc) || !isPlain(instruction.opcode())) {
            return false;
        }
        footprint = pc;
        DataAccess access = DataAccess.of(instruction, core);
        roundWrites |= access != null && access.writes();
        if (access == null || isMemory(access, instruction.opcode())) {
            core.interpreter.step();
        } else if (!stepThroughIo(instruction, access)) {
            return false;
        }
        endedBlock = instruction.opcode().transfersControl();
        if (endedBlock) {
            if (core.pc <= blockStart) {
                delays.skipAfter(blockStart, core);
            }
            blockStart = core.pc;
        }
        // The engine skips a jump to itself more cheaply.
        return core.pc != pc && clock.now < deadline && clock.deadline == deadline;
    }

    private boolean isPlain(Opcode opcode) {
        return switch (opcode) {
            case SLEEP, BREAK, SPM, WDR, ELPM_UP, UNKNOWN -> false;
            case LPM_R0, LPM, LPM_UP, ELPM_R0, ELPM -> core.flash.loadsPlainly();
            default -> true;
        };
    }

    /** Whether it reaches only the CPU's own bytes, in a way that nothing keeps a record of. */
    private boolean isMemory(DataAccess access, Opcode opcode) {
        int address = access.address();
        if (address + access.length() > data.length) {
            return false;
        }
        if (opcode == Opcode.PUSH || opcode.isCall()) {
            return address >= core.stack.guard;
        }
        if (opcode == Opcode.POP || opcode.isReturn()) {
            return address >= sramStart && (opcode == Opcode.POP || core.stack.frames.isIntact(address - 1));
        }
        return address < 32 || address >= sramStart || (address >= WatchList.SPL && address <= WatchList.SREG);
    }

    private boolean stepThroughIo(Instruction instruction, DataAccess access) {
        Opcode opcode = instruction.opcode();
        boolean onStack = opcode == Opcode.PUSH || opcode == Opcode.POP || opcode.isCall() || opcode.isReturn();
        IoRegister register = onStack ? null : core.bus.ioAt(access.address());
        if (register == null) {
            return false;
        }
        long reactions = register.reactions();
        if (reactions == IoRegister.UNKNOWN) {
            if (access.writes() || register.steadyUntil(clock.now) <= clock.now) {
                return false;
            }
            if (!polled.contains(register)) {
                polled.add(register);
            }
        }
        core.interpreter.step();
        if (!access.writes() && !opcode.transfersControl()) {
            footprint |= data[instruction.first()] << 24;
        }
        return register.reactions() == reactions;
    }
}
