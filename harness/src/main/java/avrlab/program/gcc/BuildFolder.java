package avrlab.program.gcc;

import static java.nio.charset.StandardCharsets.UTF_8;

import avrlab.error.InputException;
import avrlab.input.TextFile;
import avrlab.program.files.Folders;
import avrlab.program.files.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A private folder in which the tools run. Source can make a compiler run away, so each run has limits. */
final class BuildFolder implements AutoCloseable {
    /**
     * What one build may use.
     *
     * @param seconds of real time, for all its steps together
     * @param megabytes of memory, for each process
     * @param fileMegabytes for each file that a tool writes
     */
    record Limits(int seconds, int megabytes, int fileMegabytes) {
        static final Limits USUAL = new Limits(60, 1024, 64);
    }

    record Outcome(boolean succeeded, String messages) {}

    private static final int MOST_MESSAGE_BYTES = 1 << 20;
    private static final long POLL_MILLISECONDS = 100;
    private static final Path SHELL = Path.of("/bin/sh");

    /** What a program needs to start at all. The rest could steer the compiler, as CPATH does. */
    private static final Set<String> PASSED_ON = Set.of("PATH", "SYSTEMROOT", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH");

    private final TempFolder folder;
    private final String place;
    private final Limits limits;
    private final long deadline;

    /** {@code place} is what a message about the limits names. */
    BuildFolder(String place, Limits limits) {
        this.place = place;
        this.limits = limits;
        deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(limits.seconds);
        try {
            folder = new TempFolder();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    Path root() {
        return folder.root();
    }

    Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    Path write(String name, String text) {
        return write(root().resolve(name), text.getBytes(UTF_8));
    }

    /** Runs a tool with {@code in} as its working folder. */
    Outcome run(Path in, List<String> command) {
        try {
            Path log = Files.createTempFile(root(), "", ".log");
            ProcessBuilder builder = new ProcessBuilder(limited(command))
                    .directory(in.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            Map<String, String> environment = builder.environment();
            environment.keySet().removeIf(name -> !PASSED_ON.contains(name.toUpperCase(Locale.ROOT)));
            environment.put("LC_ALL", "C");
            Stream.of("TMPDIR", "TMP", "TEMP").forEach(name -> environment.put(name, root().toString()));
            int status = await(builder.start(), log);
            String messages = TextFile.decode(place, Files.readAllBytes(log)).text();
            if (status != 0 && messages.lines().anyMatch(BuildFolder::tellsOfALimit)) {
                throw beyond("more memory or disk than any real program needs");
            }
            if (status != 0 && messages.contains(": internal compiler error: ")) {
                throw new InputException(
                        place,
                        "the compiler was stopped by a fault of its own, which it reports as an internal error;"
                                + " look for a huge file or expression, or name another avr-gcc with --gcc");
            }
            return new Outcome(status == 0, messages);
        } catch (IOException e) {
            throw unusable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(place, "the build was interrupted; try again");
        }
    }

    private static boolean tellsOfALimit(String line) {
        return Stream.of(
                        "out of memory allocating",
                        "memory exhausted",
                        "Memory exhausted",
                        "File size limit exceeded",
                        "File too large")
                .anyMatch(line::contains);
    }

    /** The shell's limits pass to all that the compiler starts. A system that lacks one goes on without it. */
    private List<String> limited(List<String> command) {
        if (!Files.isExecutable(SHELL)) {
            return command;
        }
        String script = "{ ulimit -c 0; ulimit -v " + limits.megabytes * 1024L + "; ulimit -f "
                + limits.fileMegabytes * 2048L + "; ulimit -t " + (limits.seconds + 1) + "; } 2>/dev/null; exec \"$@\"";
        return Stream.concat(Stream.of(SHELL.toString(), "-c", script, "sh"), command.stream())
                .toList();
    }

    private int await(Process process, Path log) throws IOException, InterruptedException {
        try {
            process.getOutputStream().close();
            while (true) {
                boolean ended = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (Files.size(log) >= MOST_MESSAGE_BYTES || (!ended && isOverfull())) {
                    throw beyond("more memory or disk than any real program needs");
                }
                if (System.nanoTime() > deadline) {
                    throw beyond("over " + limits.seconds + " seconds");
                }
                if (ended) {
                    return process.exitValue();
                }
            }
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
        }
    }

    /** All that the tools write lies directly in this folder. */
    private boolean isOverfull() {
        return Folders.list(root()).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                > (long) limits.fileMegabytes << 22;
    }

    private InputException beyond(String what) {
        return new InputException(
                place,
                "the compiler was stopped, because it took " + what
                        + "; look for an include or a macro that never ends, or a huge array");
    }

    private MissingToolException unusable(IOException e) {
        return new MissingToolException(
                place,
                "the compiler cannot be run (" + e.getMessage() + "); check it, and the space in the temporary folder");
    }

    @Override
    public void close() {
        folder.close();
    }
}
