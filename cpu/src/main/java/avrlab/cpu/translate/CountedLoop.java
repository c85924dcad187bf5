package avrlab.cpu.translate;

import static avrlab.cpu.translate.Code.BUDGET;
import static avrlab.cpu.translate.Code.RESULT;
import static avrlab.cpu.translate.Code.SCRATCH;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISUB;

import avrlab.cpu.core.Core;
import avrlab.cpu.core.FlashImage;
import avrlab.cpu.isa.Instruction;
import avrlab.cpu.isa.Opcode;
import avrlab.cpu.isa.Sreg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * A delay loop that counts down: a body that does the same in every round, then a step of one and a branch back. Rounds are skipped
 * by arithmetic, and one more is always run before anything can look, which leaves registers, flags and stack right.
 *
 * @param counter its registers, lowest byte first
 * @param untilZero whether it ends at zero, and not on passing it
 */
@SuppressWarnings("ArrayRecordComponent") // It is read at every interrupt in a delay, and loops are never compared.
record CountedLoop(int head, int branch, int[] counter, boolean untilZero, int cost, int stackDepth)
        implements DelayLoop {
    private static final int MOST_BYTES = 4;

    /** The loop that this node closes, if it is one. */
    static @Nullable CountedLoop closedBy(InstructionNode branch, FlashImage image, Instrumentation instrumentation) {
        int flag = branch.opcode == Opcode.BRBC ? 1 << branch.instruction.first() : 0;
        int head = branch.taken;
        if ((flag != Sreg.Z && flag != Sreg.C) || head > branch.pc) {
            return null;
        }
        int cost = branch.cycles + branch.takenCycles;
        List<Integer> counter = new ArrayList<>();
        for (int pc = branch.pc - 1; pc >= head; pc--) {
            if (image.isData(pc) || instrumentation.watches(image, pc)) {
                return null;
            }
            Instruction step = image.instruction(pc);
            Opcode opcode = step.opcode();
            cost += opcode.cycles(image.chip().returnAddressBytes());
            if (opcode == Opcode.NOP || (opcode == Opcode.RJMP && step.first() == 0)) {
                continue;
            }
            counter.add(0, step.first());
            if (opcode == Opcode.SBCI && step.second() == 0) {
                continue;
            }
            if (opcode == Opcode.SBIW) {
                counter.add(1, step.first() + 1);
            }
            boolean subtractsOne = opcode == Opcode.DEC
                    ? counter.size() == 1 && flag == Sreg.Z
                    : (opcode == Opcode.SUBI || opcode == Opcode.SBIW) && step.second() == 1;
            if (!subtractsOne
                    || counter.size() > MOST_BYTES
                    || counter.stream().distinct().count() < counter.size()) {
                return null;
            }
            FixedBody body = new FixedBody(image, instrumentation);
            return body.run(head, pc, counter)
                    ? new CountedLoop(
                            head,
                            branch.pc,
                            counter.stream().mapToInt(Integer::intValue).toArray(),
                            flag == Sreg.Z,
                            cost + body.cycles(),
                            body.stackDepth())
                    : null;
        }
        return null;
    }

    /** The registers that skipping changes, one bit each. */
    int registers() {
        return Arrays.stream(counter).map(register -> 1 << register).sum();
    }

    @Override
    public void skip(Core core) {
        byte[] data = core.bus.data;
        int top = core.stack.pointer;
        if (stackDepth > 0 && (top - stackDepth + 1 < core.stack.guard || top >= data.length)) {
            return;
        }
        int value = value(data);
        long left = Math.max(0, core.scheduler.deadline - core.scheduler.now);
        int rounds = RegionRuntime.roundsToSkip(roundsBeforeLast(value), cost, (int) Math.min(left, Integer.MAX_VALUE));
        core.scheduler.now += (long) rounds * cost;
        for (int i = 0; i < counter.length; i++) {
            data[counter[i]] = (byte) ((value - rounds) >> (8 * i));
        }
    }

    int value(byte[] data) {
        int value = 0;
        for (int i = 0; i < counter.length; i++) {
            value |= (data[counter[i]] & 0xFF) << (8 * i);
        }
        return value;
    }

    /** From the head, with the counter at that value. The number is unsigned. */
    int roundsBeforeLast(int value) {
        return untilZero ? (value - 1) & mask() : value;
    }

    private int mask() {
        return -1 >>> (32 - 8 * counter.length);
    }

    /**
     * Writes the skip. It belongs at the loop's head, with the budget up to date.
     *
     * @param counted writes what is to be done with the number of rounds, which is in the scratch local
     */
    void write(Code code, Exits exits, Runnable counted) {
        Label done = new Label();
        if (stackDepth > 0) {
            exits.unlessRoomToPush(stackDepth, done);
            exits.ifWatched(Code.SP, 1 - stackDepth, 0, false, done);
        }
        code.get(counter[0]);
        for (int i = 1; i < counter.length; i++) {
            code.get(counter[i]).shift(8 * i).op(IOR);
        }
        code.store(RESULT).load(RESULT);
        if (untilZero) {
            code.op(ISUB, 1).and(mask());
        }
        code.push(cost)
                .load(BUDGET)
                .callStatic(RegionRuntime.class, "roundsToSkip", "(III)I")
                .store(SCRATCH);
        counted.run();
        code.load(BUDGET).load(SCRATCH).op(IMUL, cost).op(ISUB).store(BUDGET);
        code.load(RESULT).load(SCRATCH).op(ISUB).store(RESULT);
        for (int i = 0; i < counter.length; i++) {
            code.load(RESULT).shift(-8 * i).and(0xFF).set(counter[i]);
        }
        code.mark(done);
    }
}
