package avrlab.watch;

import java.util.function.BooleanSupplier;

/**
 * An action on a change of level that does not keep a loop from being skipped. While it is passive it neither counts nor
 * times the changes: it may only remember levels, warn, change I/O bits, and set an event a few cycles ahead.
 *
 * @param satisfied whether it has seen all that it waits for, so that the nets which it watches can forget it
 */
public record Bystander(Runnable action, BooleanSupplier passive, BooleanSupplier satisfied) implements Runnable {
    /** One that is never satisfied. */
    public Bystander(Runnable action, BooleanSupplier passive) {
        this(action, passive, () -> false);
    }

    /** One that is always passive. */
    public Bystander(Runnable action) {
        this(action, () -> true);
    }

    @Override
    public void run() {
        action.run();
    }
}
