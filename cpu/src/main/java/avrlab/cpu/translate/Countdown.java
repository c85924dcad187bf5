package avrlab.cpu.translate;

import avrlab.cpu.core.Core;
import avrlab.cpu.core.FlashImage;
import java.util.Optional;

/** A delay loop that counts down, perhaps round inner loops and calls, for a watcher that wants to look away meanwhile. */
public final class Countdown {
    private final CountedLoop loop;

    private Countdown(CountedLoop loop) {
        this.loop = loop;
    }

    /** The loop that the branch at this address closes, if it is one. */
    public static Optional<Countdown> closedBy(int branch, FlashImage image) {
        CountedLoop loop = CountedLoop.closedBy(new InstructionNode(image, branch), image, Instrumentation.NONE);
        return loop == null ? Optional.empty() : Optional.of(new Countdown(loop));
    }

    /** With the CPU at the loop's head: the cycles until its last round begins, if no interrupt comes. */
    public long cyclesToLastRound(Core core) {
        return Integer.toUnsignedLong(loop.roundsBeforeLast(loop.value(core.bus.data))) * loop.cost();
    }
}
