package avrlab.cpu.translate;

import avrlab.cpu.core.Core;
import avrlab.cpu.core.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a {@link RepeatSearch} is worth its cost. Each that gains little doubles the wait for the next. Short
 * stretches, as between the ticks of a timer, have a wait of their own, since many a loop pays only in a long one.
 */
final class RepeatSchedule {
    /** The usual trace makes these quiet stretches of 25,000 and 4,000 cycles, and a shorter trace makes them shorter. */
    private static final int TRACE_PER_LONG = 4;

    private static final int TRACE_PER_SHORT = 25;

    /** A search pays if it skips this many times what it has run. */
    private static final int GOOD_GAIN = 8;

    private static final int MOST_DOUBLINGS = 16;

    private static final class Backoff {
        long due;
        int failures;
    }

    private final Core core;
    private final Scheduler clock;
    private final int longQuiet;
    private final int shortQuiet;
    private final Backoff inLong = new Backoff();
    private final Backoff inShort = new Backoff();
    private @Nullable RepeatSearch search;

    RepeatSchedule(Core core, int traceLength) {
        this.core = core;
        clock = core.scheduler;
        longQuiet = Math.max(1, traceLength / TRACE_PER_LONG);
        shortQuiet = Math.max(1, traceLength / TRACE_PER_SHORT);
        inLong.due = traceLength;
        inShort.due = traceLength;
    }

    /** Gives -1 after a search, and else the cycles until the next one or the deadline. */
    long searchIfDue(Translations program) {
        long left = Math.max(0, clock.deadline - clock.now);
        if (left < shortQuiet) {
            return left;
        }
        Backoff backoff = left < longQuiet ? inShort : inLong;
        if (clock.now < backoff.due) {
            return Math.min(left, backoff.due - clock.now);
        }
        return searchNow(program, backoff) ? -1 : left;
    }

    private boolean searchNow(Translations program, Backoff backoff) {
        if (search == null) {
            search = new RepeatSearch(core);
        }
        long start = clock.now;
        long skipped = search.run(program.delays());
        program.noteRepeat(skipped);
        long spent = clock.now - start - skipped;
        // Translated code skips a loop that only reads, and far more cheaply.
        boolean paid = skipped > GOOD_GAIN * spent && (backoff == inLong || search.roundWrites());
        backoff.failures = paid ? 0 : Math.min(backoff.failures + 1, MOST_DOUBLINGS);
        backoff.due = clock.now + (paid ? 0 : Math.max(spent, longQuiet / GOOD_GAIN + 1) << backoff.failures);
        return clock.now != start || clock.now >= clock.deadline;
    }
}
