package avrlab.cpu.translate;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.cpu.chip.Chips;
import avrlab.cpu.core.FlashImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionTest {
    private static final int BRANCH = 3;
    private static final int HANDLER = 4;

    /** wait: lds r16, 0x200; cpi r16, 78; brlo wait; handler: inc r2; reti. */
    private static final int[] WORDS = {0x9100, 0x0200, 0x340E, 0xF3E0, 0x9423, 0x9518};

    @Test
    void aPollingLoopStaysOneThatIsSkippedWhereverHandlersReturnIntoIt() {
        ByteBuffer flash = ByteBuffer.allocate(2 * WORDS.length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(WORDS).forEach(word -> flash.putShort((short) word));
        FlashImage image = new FlashImage(Chips.get("atmega328p"), flash.array());
        int[] trace = {0, 0, 0, Partition.BREAK, HANDLER, 2, 0, 0, Partition.BREAK, HANDLER + 1, BRANCH, 0, 0};

        Graph graph = Partition.of(image, trace, Instrumentation.NONE, new Delays(image), Partition.SAFE_SIZE)
                .get(0);

        assertThat(PollingLoop.closedBy(graph.at(BRANCH), true, graph)).isNotNull();
    }
}
