package avrlab.drive;

import avrlab.board.Board;
import avrlab.board.BoardFile;
import avrlab.board.BuiltInBoards;
import avrlab.board.PartTypes;
import avrlab.cpu.chip.Chip;
import avrlab.cpu.chip.Chips;
import avrlab.program.BoardChoice;
import avrlab.program.Hardware;
import avrlab.program.Program;
import avrlab.program.ProgramLoader;
import avrlab.wiring.BoardMatch;
import avrlab.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's choice of board and changes to it, from options or from a suite. Immutable. */
public final class Setup implements BoardChoice {
    /** Where the board comes from. */
    private enum Origin {
        /** The course board, a bare chip, or the board that was found for the program. */
        IMPLIED,
        NAMED,
        /** It is still to be found from the program. Until then the course board stands for it. */
        AUTOMATIC
    }

    private final PartTypes types;
    private final @Nullable BoardFile file;

    private final Origin origin;
    private final @Nullable Node bounce;
    private final List<Node.Entry> changes;

    /** No choice yet. */
    public Setup(PartTypes types) {
        this(types, null, Origin.IMPLIED, null, List.of());
    }

    private Setup(
            PartTypes types, @Nullable BoardFile file, Origin origin, @Nullable Node bounce, List<Node.Entry> changes) {
        this.types = types;
        this.file = file;
        this.origin = origin;
        this.bounce = bounce;
        this.changes = changes;
    }

    /** A built-in board's name, a path from {@code folder}, or a board written in place. */
    public Setup board(Node reference, Path folder) {
        return new Setup(types, BoardFile.load(reference, folder), Origin.NAMED, bounce, changes);
    }

    /** The board is to be found from what the program does; see {@link WiredProgram}. */
    public Setup automatic() {
        return new Setup(types, null, Origin.AUTOMATIC, bounce, changes);
    }

    /** The same as {@link #board}, but that the word auto stands for {@link #automatic} where no file has that name. */
    public Setup boardOrAutomatic(Node reference) {
        return reference.text().equalsIgnoreCase("auto") && !Files.isRegularFile(Path.of(reference.text()))
                ? automatic()
                : board(reference, Path.of(""));
    }

    public boolean isAutomatic() {
        return origin == Origin.AUTOMATIC;
    }

    /** Whether the user has said nothing of the board, but perhaps its clock and its bounce. */
    boolean leavesWiringOpen() {
        return file == null
                && changes.stream().allMatch(change -> change.key().text().equals("clock"));
    }

    /** On the board that was found in place of the {@code usual} one. The user's own changes come last. */
    Setup on(BoardMatch match, Board usual) {
        BoardFile base = match.base().map(Setup::builtInFile).orElseGet(() -> bareFile(usual));
        return new Setup(types, base, Origin.IMPLIED, bounce, changes)
                .inserting(0, match.rewiring().entries());
    }

    /** With more changes, which are made after the {@code earlier} ones and before the rest. */
    public Setup inserting(int earlier, List<Node.Entry> more) {
        List<Node.Entry> all = new ArrayList<>(changes);
        all.addAll(earlier, more);
        return new Setup(types, file, origin, bounce, List.copyOf(all));
    }

    Board builtIn(String name) {
        return builtInFile(name).read(types);
    }

    /** The chip of a board at its clock, with nothing attached. */
    Board bare(Board like) {
        return bareFile(like).read(types);
    }

    private static BoardFile builtInFile(String name) {
        return BoardFile.load(new Node.Scalar("board", name), Path.of(""));
    }

    private static BoardFile bareFile(Board like) {
        return BoardFile.bare(new Node.Scalar("board", like.chip().variant()))
                .with(new Node.Scalar("board", "clock"), new Node.Scalar("board", like.hertz() + "Hz"));
    }

    /** Replaces the chip of the board chosen so far. With none, the chip runs bare. */
    public Setup mcu(Node name) {
        BoardFile board = file == null ? BoardFile.bare(name) : file.with(new Node.Scalar(name.place(), "mcu"), name);
        return new Setup(types, board, origin, bounce, changes);
    }

    /** Makes every contact bounce, but for those that {@link #set} says otherwise of. */
    public Setup bounce(Node time) {
        return new Setup(types, file, origin, time, changes);
    }

    /** See {@link BoardFile#with}. */
    public Setup set(Node.Scalar path, Node value) {
        List<Node.Entry> more = new ArrayList<>(changes);
        more.add(new Node.Entry(path, value));
        return new Setup(types, file, origin, bounce, List.copyOf(more));
    }

    /** The board with all changes made. If none was chosen, it is the course board of that chip. */
    public Board boardFor(Chip chip) {
        return boardFor(Hardware.of(chip));
    }

    /** The same for a program that may say more of its board. */
    @Override
    public Board boardFor(Hardware hardware) {
        BoardFile board = file != null && !isAutomatic() ? file.fittedWith(hardware.chip()) : usualBoard(hardware);
        if (origin != Origin.NAMED && hardware.hertz().isPresent()) {
            board = board.with(
                    new Node.Scalar("F_CPU", "clock"),
                    new Node.Scalar("F_CPU", hardware.hertz().getAsLong() + "Hz"));
        }
        return changed(board).read(types);
    }

    private BoardFile changed(BoardFile base) {
        BoardFile board = base;
        for (Node.Entry change : changes) {
            board = isAutomatic() && !change.key().text().equals("clock")
                    ? board
                    : board.with(change.key(), change.value());
        }
        if (bounce != null) {
            board = board.withEvery("bounce", bounce, types);
            for (Node.Entry change : changes) {
                board = change.key().text().endsWith(".bounce") ? board.with(change.key(), change.value()) : board;
            }
        }
        return board;
    }

    /** What {@link #set} was given, in order. */
    public List<Node.Entry> changes() {
        return changes;
    }

    /** The jars that the part types came from. */
    public List<Path> plugins() {
        return types.plugins();
    }

    @Override
    public Optional<Chip> chosenChip() {
        if (isAutomatic()) {
            return Optional.ofNullable(file).map(bare -> bare.read(types).chip());
        }
        if (file != null) {
            return Optional.of(changed(file).read(types).chip());
        }
        return changes("mcu") ? Optional.of(boardFor(usualChip()).chip()) : Optional.empty();
    }

    @Override
    public boolean fixesClock() {
        return origin == Origin.NAMED || changes("clock");
    }

    /** The chip for firmware that names none. */
    public Chip defaultChip() {
        return chosenChip().orElseGet(Setup::usualChip);
    }

    /** Loads a program from a file, a folder or a project, and settles which board it runs on. */
    public Target load(Path path, ProgramLoader loader) {
        Program program = loader.load(loader.finder().find(path), this);
        return new Target(boardFor(program.hardware()), program);
    }

    private boolean changes(String setting) {
        return changes.stream().anyMatch(change -> change.key().text().equals(setting));
    }

    private static Chip usualChip() {
        return Chips.get(Chips.IDS.get(0));
    }

    private static BoardFile usualBoard(Hardware hardware) {
        return hardware.board()
                .or(() -> BuiltInBoards.courseBoard(hardware.chip()))
                .map(Setup::builtInFile)
                .orElseGet(() ->
                        BoardFile.bare(new Node.Scalar("board", hardware.chip().variant())));
    }
}
