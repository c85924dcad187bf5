package avrlab.net;

import avrlab.part.Drive;
import avrlab.watch.Bystander;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Eight nets held as bits, so that a write to a port settles in a few logic operations. Every int here is a mask. */
public final class Bank {
    private static final int DRIVES = Drive.values().length;

    final int index;
    final String[] names = new String[8];

    /** Each net's analog source in volts, or NaN. */
    final double[] analog = new double[8];

    boolean dirty;

    /** Nets that a closed switch joins to another. */
    int linked;

    /** Whether any of those others is in another bank. */
    boolean linkedOutside;

    /** Nets that have changed since {@link Net#takeChange} last asked. Nothing that is simulated depends on it. */
    int moved;

    /** For each {@link Drive}, the nets that it reaches; filled while the circuit is resolved. */
    final int[] reach = new int[DRIVES];

    private final Circuit circuit;
    private final int[] partCounts = new int[DRIVES * 8];
    private Watcher[] watchers = {};
    private int[] watchedMasks = {};
    private @Nullable Watcher sensor;
    private IntSupplier inputs = () -> 0;
    private int watched;
    private int chipLow;
    private int chipHigh;
    private int chipPullUp;
    private int partsLow;
    private int partsHigh;
    private int partsPullDown;
    private int partsPullUp;
    private int wired;
    private int switched;
    private int high;
    private int known;
    private int driven;
    private int shorted;
    private int newVoltages;

    Bank(Circuit circuit, int index) {
        this.circuit = circuit;
        this.index = index;
        Arrays.fill(analog, Double.NaN);
    }

    /** The nets that are high. A floating net is not. */
    public int high() {
        return high;
    }

    /** The nets that nothing drives or pulls. */
    public int floating() {
        return ~known & 0xFF;
    }

    /** The nets that are high, and those that float and that the port reads as high. */
    int readHigh() {
        return high | (floating() & inputs.getAsInt());
    }

    /** The nets that an output or a rail holds. */
    public int driven() {
        return driven;
    }

    /** The nets that a part is connected to. */
    public int wired() {
        return wired;
    }

    /** The nets that a switch is connected to. */
    public int switched() {
        return switched;
    }

    /** Sets what the chip's port does to the nets, and settles the circuit. */
    public void driveFromChip(int low, int high, int pulledUp) {
        if (low == chipLow && high == chipHigh && pulledUp == chipPullUp) {
            return;
        }
        chipLow = low;
        chipHigh = high;
        chipPullUp = pulledUp;
        if (linkedOutside || !circuit.isAtRest()) {
            circuit.touch(this);
            circuit.settle();
            return;
        }
        // These nets depend on no other. That is the usual case, and must be cheap.
        int changed = linked == 0
                ? take(low | partsLow, high | partsHigh, partsPullDown, pulledUp | partsPullUp)
                : resolveAlone();
        if ((changed & watched) != 0) {
            wake(changed);
            circuit.settle();
        } else if (sensor != null) {
            sensor.action.run();
        }
    }

    private int resolveAlone() {
        gather();
        circuit.spreadWithin(this);
        return takeReach();
    }

    /** Inverts some of the chip's outputs, but only if nothing else follows from that, and says whether it did. */
    public boolean flipUnheard(int outputs) {
        if ((outputs & (watched | linked | partsLow | partsHigh)) != 0 || dirty) {
            return false;
        }
        chipLow ^= outputs;
        chipHigh ^= outputs;
        high ^= outputs;
        moved |= outputs;
        return true;
    }

    /** Runs the action after any of the eight nets has changed, before any part hears of it. It is for the port. */
    public void senseWith(Runnable action) {
        sensor = new Watcher(new Bystander(action));
    }

    /** Says what the port's input buffers make of the nets. */
    public void readWith(IntSupplier levels) {
        inputs = levels;
    }

    void watch(int mask, Watcher watcher) {
        int last = watchers.length - 1;
        if (last < 0 || watchers[last] != watcher) {
            last++;
            watchers = Arrays.copyOf(watchers, last + 1);
            watchedMasks = Arrays.copyOf(watchedMasks, last + 1);
            watchers[last] = watcher;
        }
        watchedMasks[last] |= mask;
        watched |= mask;
    }

    void markWired(int mask) {
        wired |= mask;
    }

    void markSwitched(int mask) {
        switched |= mask;
    }

    void changePartDrive(int bit, Drive from, Drive to) {
        if (from != Drive.NONE && --partCounts[from.ordinal() * 8 + bit] == 0) {
            flipPartDrive(from, 1 << bit);
        }
        if (to != Drive.NONE && partCounts[to.ordinal() * 8 + bit]++ == 0) {
            flipPartDrive(to, 1 << bit);
        }
        circuit.touch(this);
    }

    void setAnalog(int bit, double volts) {
        if (Double.compare(analog[bit], volts) != 0) {
            analog[bit] = volts;
            newVoltages |= 1 << bit;
            circuit.touch(this);
        }
    }

    private void flipPartDrive(Drive drive, int mask) {
        switch (drive) {
            case LOW -> partsLow ^= mask;
            case HIGH -> partsHigh ^= mask;
            case PULL_DOWN -> partsPullDown ^= mask;
            case PULL_UP -> partsPullUp ^= mask;
            case NONE -> {}
        }
    }

    /** Starts a resolution with each drive on its own net only. */
    void gather() {
        reach[Drive.LOW.ordinal()] = chipLow | partsLow;
        reach[Drive.HIGH.ordinal()] = chipHigh | partsHigh;
        reach[Drive.PULL_DOWN.ordinal()] = partsPullDown;
        reach[Drive.PULL_UP.ordinal()] = chipPullUp | partsPullUp;
    }

    /** The nets that the chip or a part gives that drive, leaving switches aside. */
    int own(Drive drive) {
        return switch (drive) {
            case LOW -> chipLow | partsLow;
            case HIGH -> chipHigh | partsHigh;
            case PULL_DOWN -> partsPullDown;
            case PULL_UP -> chipPullUp | partsPullUp;
            case NONE -> 0;
        };
    }

    /** The nets where a drive meets one that beats it. */
    int beating(Drive drive) {
        int low = reach[Drive.LOW.ordinal()];
        return switch (drive) {
            case NONE, LOW -> 0;
            case HIGH -> low;
            case PULL_DOWN -> low | reach[Drive.HIGH.ordinal()];
            case PULL_UP -> low | reach[Drive.HIGH.ordinal()] | reach[Drive.PULL_DOWN.ordinal()];
        };
    }

    /** Ends a resolution: takes the new levels and wakes those who watch them. */
    void commit() {
        dirty = false;
        int changed = newVoltages | takeReach();
        newVoltages = 0;
        if (changed != 0) {
            wake(changed);
        }
    }

    private int takeReach() {
        return take(
                reach[Drive.LOW.ordinal()],
                reach[Drive.HIGH.ordinal()],
                reach[Drive.PULL_DOWN.ordinal()],
                reach[Drive.PULL_UP.ordinal()]);
    }

    /** Works the levels out from the drives that reach the nets, and gives those that have changed. */
    private int take(int low, int strongHigh, int pulledDown, int pulledUp) {
        int newDriven = low | strongHigh;
        int stronger = newDriven | pulledDown;
        int newHigh = (strongHigh & ~low) | (pulledUp & ~stronger);
        int newKnown = stronger | pulledUp;
        int changed = (newHigh ^ high) | (newKnown ^ known) | (newDriven ^ driven);
        int newShorts = low & strongHigh & ~shorted;
        moved |= (newHigh ^ high) | (newKnown ^ known);
        high = newHigh;
        known = newKnown;
        driven = newDriven;
        shorted = low & strongHigh;
        if (newShorts != 0) {
            circuit.reportShort(new Net(this, Integer.numberOfTrailingZeros(newShorts)));
        }
        return changed;
    }

    private void wake(int changed) {
        if (sensor != null) {
            circuit.wake(sensor);
        }
        for (int i = 0; i < watchers.length; i++) {
            if ((watchedMasks[i] & changed) == 0) {
                continue;
            }
            if (watchers[i].isSatisfied()) {
                forget(i);
            } else {
                circuit.wake(watchers[i]);
            }
        }
    }

    private void forget(int watcher) {
        watchedMasks[watcher] = 0;
        watched = 0;
        for (int mask : watchedMasks) {
            watched |= mask;
        }
    }
}
