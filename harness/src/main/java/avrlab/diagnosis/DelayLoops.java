package avrlab.diagnosis;

import avrlab.cpu.core.Core;
import avrlab.cpu.core.FlashImage;
import avrlab.cpu.isa.Instruction;
import avrlab.cpu.isa.Opcode;
import avrlab.cpu.isa.Sreg;
import avrlab.cpu.translate.Countdown;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises a running loop that only counts down to zero or jumps to itself, so that the checks need not spend their budget on it. */
final class DelayLoops {
    private static final int LONGEST = 12;
    private static final int LONGEST_COUNTER = 4;

    private final Core core;
    private final Map<Integer, Optional<Countdown>> nested = new HashMap<>();
    private @Nullable FlashImage nestedIn;
    private int start;
    private int branch = -1;
    private long count;
    private long countedAt;

    DelayLoops(Core core) {
        this.core = core;
    }

    /** After an instruction has run: for how many cycles the CPU is sure to stay in such a loop, if it is in one. */
    long cyclesLeft(int pc, Instruction instruction) {
        if (instruction.opcode() == Opcode.RJMP && core.pc == pc) {
            start = pc;
            branch = pc;
            return Integer.MAX_VALUE;
        }
        boolean closes = instruction.opcode() == Opcode.BRBC && instruction.first() <= 1;
        if (!closes || core.pc > pc || pc - core.pc > LONGEST) {
            return 0;
        }
        long now = counter(core.pc, pc);
        if (now < 0 && (core.sreg & Sreg.I) == 0) {
            return cyclesLeftInNested(pc);
        }
        boolean steady = pc == branch && now > 1 && now == count - 1;
        // An interrupt would have made the round look longer than it is.
        long round = core.scheduler.now - countedAt;
        start = core.pc;
        branch = pc;
        count = now;
        countedAt = core.scheduler.now;
        return steady && round <= pc - start + 2 + jumpsIn(start, pc) ? (now - 1) * round : 0;
    }

    /** An interrupt could come in a routine that it calls, where {@link #holds} does not reach, so I must be clear. */
    private long cyclesLeftInNested(int pc) {
        start = core.pc;
        branch = pc;
        count = -1;
        FlashImage image = core.flash.image();
        if (image != nestedIn) {
            nestedIn = image;
            nested.clear();
        }
        Optional<Countdown> loop = nested.computeIfAbsent(pc, closing -> Countdown.closedBy(closing, image));
        return loop.isPresent() ? loop.get().cyclesToLastRound(core) : 0;
    }

    /** Whether an address is in the loop that was last recognised. */
    boolean holds(int pc) {
        return pc >= start && pc <= branch;
    }

    /** The instructions that take two cycles. */
    private int jumpsIn(int from, int to) {
        int slow = 0;
        for (int pc = from; pc < to; pc++) {
            Opcode opcode = core.flash.instruction(pc).opcode();
            slow += opcode == Opcode.SBIW || opcode == Opcode.RJMP ? 1 : 0;
        }
        return slow;
    }

    /** The number that the loop counts down, or -1 if it does anything else. */
    private long counter(int from, int to) {
        long value = 0;
        int bytes = 0;
        for (int pc = from; pc < to; pc++) {
            Instruction step = core.flash.instruction(pc);
            int width = switch (step.opcode()) {
                case NOP -> 0;
                case RJMP -> step.first() == 0 ? 0 : -1;
                case DEC, SUBI -> bytes == 0 ? 1 : -1;
                case SBIW -> bytes == 0 ? 2 : -1;
                case SBCI -> bytes > 0 ? 1 : -1;
                default -> -1;
            };
            if (width < 0 || bytes + width > LONGEST_COUNTER) {
                return -1;
            }
            for (int i = 0; i < width; i++) {
                value |= (long) core.bus.peek(step.first() + i) << (Byte.SIZE * bytes++);
            }
        }
        return value;
    }
}
