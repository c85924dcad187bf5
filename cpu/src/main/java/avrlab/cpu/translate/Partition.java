package avrlab.cpu.translate;

import avrlab.cpu.core.FlashImage;
import avrlab.cpu.isa.Opcode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides the code in a trace into regions. Going from one region to another costs as much as some twenty instructions,
 * so blocks are joined along their busiest ways first, through calls and returns too, for as long as a region has room.
 */
final class Partition {
    /** Stands in a trace where a deadline came between two blocks, and perhaps an interrupt. */
    static final int BREAK = -1;

    /** Stands before a block that a region led to. */
    static final int FROM_REGION = -2;

    /**
     * In bytes, by {@link InstructionNode#longestCode}. With 900 for a method's two ends, this stays below the 8,000 from which
     * HotSpot compiles nothing.
     */
    static final int SAFE_SIZE = 7000;

    /** Most methods come to half of what they might, so this is tried first. */
    static final int HOPEFUL_SIZE = 12_000;

    /** A block, and a whole region, must have run this share of the trace. The rest waits for a later one. */
    private static final int BLOCK_SHARE = 20_000;

    private static final int REGION_SHARE = 500;

    /** Instructions from an address that the interpreter came to, up to the next that can transfer control. */
    private static final class Block {
        final int start;
        final List<Way> ways = new ArrayList<>(2);
        final List<InstructionNode> nodes = new ArrayList<>();
        int runs;
        int size;
        boolean fromRegion;

        @Nullable
        Group group;

        Block(int start) {
            this.start = start;
        }
    }

    private static final class Way {
        final Block from;
        final Block to;
        int runs;

        Way(Block from, Block to) {
            this.from = from;
            this.to = to;
        }
    }

    private static final class Group {
        final List<Block> blocks = new ArrayList<>();
        final List<Integer> entries = new ArrayList<>();
        int size;
        long runs;
    }

    private final FlashImage image;
    private final Instrumentation instrumentation;
    private final @Nullable Block[] byStart;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Way> ways = new ArrayList<>();

    private Partition(FlashImage image, Instrumentation instrumentation) {
        this.instrumentation = instrumentation;
        this.image = image;
        byStart = new Block[image.usedWords()];
    }

    /** {@code trace} holds the addresses of blocks in the order they ran. The busiest region comes first. */
    static List<Graph> of(FlashImage image, int[] trace, Instrumentation instrumentation, Delays delays, int mostCode) {
        Partition partition = new Partition(image, instrumentation);
        Block previous = null;
        for (int i = 0; i < trace.length; i++) {
            previous = trace[i] < 0 ? null : partition.arrive(previous, trace[i], 1);
            if (previous != null && i > 0 && trace[i - 1] == FROM_REGION) {
                previous.fromRegion = true;
            }
        }
        for (int i = 0; i < partition.blocks.size(); i++) {
            Block block = partition.blocks.get(i);
            if (!delays.needsInterpreter(block.start)) {
                partition.decode(block, trace.length / BLOCK_SHARE);
            }
        }
        partition.join(mostCode);
        return partition.graphs(trace.length / REGION_SHARE);
    }

    private Block arrive(@Nullable Block from, int start, int runs) {
        Block block = byStart[start];
        if (block == null) {
            block = new Block(start);
            byStart[start] = block;
            blocks.add(block);
        }
        block.runs += runs;
        if (from != null) {
            way(from, block).runs += runs;
        }
        return block;
    }

    private Way way(Block from, Block to) {
        for (int i = 0; i < from.ways.size(); i++) {
            if (from.ways.get(i).to == to) {
                return from.ways.get(i);
            }
        }
        Way way = new Way(from, to);
        from.ways.add(way);
        ways.add(way);
        return way;
    }

    private void decode(Block block, int leastRuns) {
        for (int pc = block.start; block.runs >= leastRuns && pc < byStart.length; ) {
            if (block.size >= SAFE_SIZE / 2) {
                arrive(block, pc, block.runs);
                break;
            }
            InstructionNode node = new InstructionNode(image, pc);
            if (!node.isTranslatable() || instrumentation.watches(node)) {
                break;
            }
            node.trapped = instrumentation.traps() && node.reachesSram();
            block.nodes.add(node);
            block.size += node.longestCode() + instrumentation.extraCode(node, pc == block.start);
            if (node.opcode.transfersControl()) {
                break;
            }
            pc = node.next;
        }
        if (!block.nodes.isEmpty()) {
            Group group = new Group();
            group.blocks.add(block);
            group.size = block.size;
            group.runs = block.runs;
            block.group = group;
        }
    }

    private void join(int mostCode) {
        ways.sort((one, other) -> Integer.compare(other.runs, one.runs));
        for (Way way : ways) {
            Group kept = way.from.group;
            Group other = way.to.group;
            if (kept != null && other != null && kept != other && kept.size + other.size <= mostCode) {
                kept.blocks.addAll(other.blocks);
                kept.size += other.size;
                kept.runs += other.runs;
                for (Block block : other.blocks) {
                    block.group = kept;
                }
            }
        }
        for (Way way : ways) {
            List<InstructionNode> before = way.from.nodes;
            InstructionNode last = before.isEmpty() ? null : before.get(before.size() - 1);
            boolean direct = last != null && (last.next == way.to.start || last.taken == way.to.start);
            if (way.to.group != null && (way.to.group != way.from.group || !direct) && !endsHandler(way.from)) {
                way.to.group.entries.add(way.to.start);
            }
        }
    }

    /** An interrupt can come anywhere, and an entry in the middle of a polling loop keeps it from being skipped. */
    private boolean endsHandler(Block block) {
        int pc = block.start;
        while (pc < byStart.length && !image.instruction(pc).opcode().transfersControl()) {
            pc += image.instruction(pc).opcode().words();
        }
        return pc < byStart.length && image.instruction(pc).opcode() == Opcode.RETI;
    }

    private List<Graph> graphs(int leastRuns) {
        List<Group> groups = new ArrayList<>();
        for (Block block : blocks) {
            Group group = block.group;
            if (group != null && block.fromRegion) {
                group.entries.add(block.start);
            }
            if (group != null && group.blocks.get(0) == block && group.runs >= leastRuns) {
                groups.add(group);
            }
        }
        groups.sort((one, other) -> Long.compare(other.runs, one.runs));
        List<Graph> graphs = new ArrayList<>();
        for (Group group : groups) {
            List<InstructionNode> nodes = new ArrayList<>();
            for (Block block : group.blocks) {
                nodes.addAll(block.nodes);
            }
            graphs.add(new Graph(nodes, group.entries));
        }
        return graphs;
    }
}
