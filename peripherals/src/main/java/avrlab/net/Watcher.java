package avrlab.net;

import avrlab.watch.Bystander;
import org.jspecify.annotations.Nullable;

/** Code that waits for nets to change. It is in the circuit's queue at most once. */
final class Watcher {
    final Runnable action;
    boolean queued;

    private final @Nullable Bystander bystander;

    Watcher(Runnable action) {
        bystander = action instanceof Bystander given ? given : null;
        this.action = bystander == null ? action : bystander.action();
    }

    /** Whether it is a passive {@link Bystander} at present. */
    boolean isPassive() {
        return bystander != null && bystander.passive().getAsBoolean();
    }

    boolean isSatisfied() {
        return bystander != null && bystander.satisfied().getAsBoolean();
    }
}
