package avrlab.cpu.translate;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import avrlab.cpu.core.Stack;
import java.util.Arrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The body of a region's method as it is written, with the layout of its locals. All of them are set before the first
 * label and the stack is empty at every label, so all stack map frames are the same and none needs computing.
 */
final class Code {
    static final int RUNTIME = 1;
    static final int PC = 2;
    static final int BUDGET = 3;
    static final int DATA = 4;
    static final int SP = 5;

    /** Five locals from here on belong to {@link Flags}. */
    static final int FIRST_FLAG = 6;

    static final int RESULT = 11;
    static final int SCRATCH = 12;
    static final int FIRST_REGISTER = 13;
    static final int LOCALS = FIRST_REGISTER + 32;

    static final String RUNTIME_TYPE = Type.getInternalName(RegionRuntime.class);

    final MethodVisitor out;
    private final String className;
    private int lastFrameAt = -1;

    Code(MethodVisitor out, String className) {
        this.out = out;
        this.className = className;
    }

    Code op(int opcode) {
        out.visitInsn(opcode);
        return this;
    }

    Code push(int value) {
        if (value >= -1 && value <= 5) {
            out.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
        return this;
    }

    /** An operation whose right operand is a constant. */
    Code op(int opcode, int constant) {
        return push(constant).op(opcode);
    }

    Code and(int mask) {
        return op(IAND, mask);
    }

    /** Left for a positive distance, right for a negative one. */
    Code shift(int distance) {
        return distance == 0 ? this : op(distance > 0 ? ISHL : ISHR, Math.abs(distance));
    }

    Code load(int local) {
        out.visitVarInsn(local == RUNTIME || local == DATA ? ALOAD : ILOAD, local);
        return this;
    }

    Code store(int local) {
        out.visitVarInsn(ISTORE, local);
        return this;
    }

    Code add(int local, int constant) {
        if (constant != 0) {
            out.visitIincInsn(local, constant);
        }
        return this;
    }

    /** Pushes a working register, 0 to 255. */
    Code get(int register) {
        return load(FIRST_REGISTER + register);
    }

    /** Pops a value that is already 0 to 255 into a working register. */
    Code set(int register) {
        return store(FIRST_REGISTER + register);
    }

    Code getPair(int low) {
        return get(low + 1).shift(8).get(low).op(IOR);
    }

    /** Sets two registers from the low 16 bits of a local. */
    Code setPairFrom(int low, int local) {
        return load(local).and(0xFF).set(low).load(local).shift(-8).and(0xFF).set(low + 1);
    }

    /** Pops the data array and an index, and pushes that byte unsigned. */
    Code unsignedByte() {
        return op(BALOAD).and(0xFF);
    }

    /** Calls a method of {@link RegionRuntime}, which must have been pushed before the arguments. */
    Code call(String method, String descriptor) {
        out.visitMethodInsn(INVOKEVIRTUAL, RUNTIME_TYPE, method, descriptor, false);
        return this;
    }

    Code callInterface(Class<?> owner, String method, String descriptor) {
        out.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(owner), method, descriptor, true);
        return this;
    }

    Code callStatic(Class<?> owner, String method, String descriptor) {
        out.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false);
        return this;
    }

    Code field(int opcode, Class<?> owner, String name, Class<?> type) {
        out.visitFieldInsn(opcode, Type.getInternalName(owner), name, Type.getDescriptor(type));
        return this;
    }

    /** Pushes the machine's {@link Stack}. */
    Code stack() {
        return load(RUNTIME).field(GETFIELD, RegionRuntime.class, "stack", Stack.class);
    }

    /** Writes the stack pointer's local back. */
    Code saveStackPointer() {
        return stack().load(SP).field(PUTFIELD, Stack.class, "pointer", int.class);
    }

    Code jump(int opcode, Label target) {
        out.visitJumpInsn(opcode, target);
        return this;
    }

    void goTo(Label target) {
        jump(GOTO, target);
    }

    Code mark(Label label) {
        out.visitLabel(label);
        if (lastFrameAt < 0) {
            Object[] locals = new Object[LOCALS];
            Arrays.fill(locals, INTEGER);
            locals[0] = className;
            locals[RUNTIME] = RUNTIME_TYPE;
            locals[DATA] = "[B";
            out.visitFrame(F_FULL, LOCALS, locals, 0, null);
        } else if (lastFrameAt != label.getOffset()) {
            out.visitFrame(F_SAME, 0, null, 0, null);
        }
        lastFrameAt = label.getOffset();
        return this;
    }
}
