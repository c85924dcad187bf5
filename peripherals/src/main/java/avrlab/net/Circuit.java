package avrlab.net;

import avrlab.cpu.core.Warnings;
import avrlab.part.Contact;
import avrlab.part.Drive;
import avrlab.watch.Bystander;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * All the nets of a board. Changes collect until {@link #settle}, which works out every level and runs the watchers,
 * again and again until nothing changes.
 */
public final class Circuit {
    /** Far more gate delays than any circuit that comes to rest needs. */
    private static final int MOST_ROUNDS = 100;

    static final Drive[] STRONGEST_FIRST = {Drive.LOW, Drive.HIGH, Drive.PULL_DOWN, Drive.PULL_UP};

    private final Warnings warnings;
    private final List<Bank> dirty = new ArrayList<>();
    private final List<Link> closed = new ArrayList<>();
    private final Queue<Watcher> woken = new ArrayDeque<>();
    private int banks;
    private long reactions;
    private @Nullable Net lastLoose;
    private boolean settling;
    private boolean atRest = true;

    public Circuit(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Eight new nets, named by the prefix and their bit number. */
    public Bank port(String prefix) {
        Bank bank = new Bank(this, banks++);
        for (int bit = 0; bit < 8; bit++) {
            bank.names[bit] = prefix + bit;
        }
        return bank;
    }

    /** A new net that belongs to no port. */
    public Net net(String name) {
        Net net = lastLoose == null || lastLoose.bit() == 7
                ? new Net(new Bank(this, banks++), 0)
                : new Net(lastLoose.bank(), lastLoose.bit() + 1);
        net.bank().names[net.bit()] = name;
        lastLoose = net;
        return net;
    }

    /** A new tap on a supply rail. Each is a net of its own, so a short at one leaves the others as they are. */
    public Net rail(boolean high) {
        Net net = net(high ? "VCC" : "GND");
        new PartPin(net).drive(Drive.of(high));
        settle();
        return net;
    }

    /** An open switch; with a diode, current flows only from the first net to the second. */
    public Contact contact(Net anode, Net cathode, boolean diode) {
        return new Link(this, anode, cathode, diode);
    }

    /** Runs the action once whenever any of the nets has changed. */
    public void watch(List<Net> nets, Runnable action) {
        Watcher watcher = new Watcher(action);
        for (Net net : nets) {
            net.bank().watch(net.mask(), watcher);
        }
    }

    /** Brings every level up to date. Inside a watcher it does nothing, since the round after will. */
    public void settle() {
        if (settling) {
            return;
        }
        settling = true;
        atRest = false;
        for (int round = 0; !dirty.isEmpty() || !woken.isEmpty(); round++) {
            if (round == MOST_ROUNDS) {
                warnings.warnAbout(
                        "oscillation",
                        0,
                        () -> "the parts keep changing each other's inputs; check the board's wiring");
                break;
            }
            resolve();
            for (Watcher watcher = woken.poll(); watcher != null; watcher = woken.poll()) {
                watcher.queued = false;
                reactions += watcher.isPassive() ? 0 : 1;
                watcher.action.run();
            }
        }
        settling = false;
        atRest = dirty.isEmpty();
    }

    /** How often anything but a passive {@link Bystander} has heard of a change. */
    public long reactions() {
        return reactions;
    }

    /** Runs the action of a unit that listens behind a port's input buffer. */
    public void tell(Runnable action) {
        reactions +=
                action instanceof Bystander bystander && bystander.passive().getAsBoolean() ? 0 : 1;
        action.run();
    }

    /** Whether every level is up to date. */
    boolean isAtRest() {
        return atRest;
    }

    private void resolve() {
        boolean anyLinked = false;
        for (int i = 0; i < dirty.size(); i++) {
            anyLinked |= dirty.get(i).linked != 0;
        }
        for (int i = 0; anyLinked && i < closed.size(); i++) {
            touch(closed.get(i).anode.bank());
            touch(closed.get(i).cathode.bank());
        }
        for (int i = 0; i < dirty.size(); i++) {
            dirty.get(i).gather();
        }
        for (int i = 0; anyLinked && i < STRONGEST_FIRST.length; i++) {
            spread(STRONGEST_FIRST[i]);
        }
        for (int i = 0; i < dirty.size(); i++) {
            dirty.get(i).commit();
        }
        dirty.clear();
    }

    private void spread(Drive drive) {
        boolean moved = true;
        while (moved) {
            moved = false;
            for (int i = 0; i < closed.size(); i++) {
                moved |= closed.get(i).conduct(drive);
            }
        }
    }

    /** Passes the drives along the closed switches of a bank that none joins to another. */
    void spreadWithin(Bank bank) {
        for (Drive drive : STRONGEST_FIRST) {
            boolean moved = (bank.reach[drive.ordinal()] & bank.linked) != 0;
            while (moved) {
                moved = false;
                for (int i = 0; i < closed.size(); i++) {
                    Link link = closed.get(i);
                    moved |= link.anode.bank() == bank && link.conduct(drive);
                }
            }
        }
    }

    void touch(Bank bank) {
        if (!bank.dirty) {
            bank.dirty = true;
            atRest = false;
            dirty.add(bank);
        }
    }

    void wake(Watcher watcher) {
        if (!watcher.queued) {
            watcher.queued = true;
            woken.add(watcher);
        }
    }

    void relink(Link link, boolean close) {
        if (close) {
            closed.add(link);
        } else {
            closed.remove(link);
        }
        for (Net end : List.of(link.anode, link.cathode)) {
            end.bank().linked &= ~end.mask();
            end.bank().linkedOutside = false;
            touch(end.bank());
        }
        for (Link other : closed) {
            for (Net end : List.of(other.anode, other.cathode)) {
                end.bank().linked |= end.mask();
                end.bank().linkedOutside |= other.anode.bank() != other.cathode.bank();
            }
        }
    }

    void reportShort(Net net) {
        warnings.warnAbout("short-circuit", net.bank().index * 8 + net.bit(), () -> {
            Net high = driverOf(net, Drive.HIGH);
            Net low = driverOf(net, Drive.LOW);
            String clash = high.equals(low)
                    ? net.name() + " is driven high and low at once"
                    : "closed switches join " + high.name() + ", which is high, to " + low.name() + ", which is low";
            return clash + "; that reads low here and can damage a real chip; drive only one side at a time";
        });
    }

    /** The nearest net through closed switches that has the drive of its own. */
    private Net driverOf(Net start, Drive drive) {
        List<Net> reached = new ArrayList<>(List.of(start));
        for (int i = 0; i < reached.size(); i++) {
            Net net = reached.get(i);
            if ((net.bank().own(drive) & net.mask()) != 0) {
                return net;
            }
            for (Link link : closed) {
                Net other = link.anode.equals(net) ? link.cathode : link.cathode.equals(net) ? link.anode : net;
                if (!reached.contains(other)) {
                    reached.add(other);
                }
            }
        }
        return start;
    }
}
