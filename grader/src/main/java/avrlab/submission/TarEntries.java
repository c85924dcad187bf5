package avrlab.submission;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Walks a tar, with a bound on each file's headers: the library reads a long name into memory, whatever its size. */
final class TarEntries {
    private static final long MOST_HEADER_BYTES = 256 << 10;

    private final BoundedInputStream counted;
    private final TarArchiveInputStream tar;
    private long contentEnd;

    TarEntries(InputStream in) throws IOException {
        counted = BoundedInputStream.builder()
                .setInputStream(in)
                .setAfterRead(unused -> checkHeaders())
                .get();
        tar = new TarArchiveInputStream(counted, "UTF-8");
    }

    /** Null after the last. */
    @Nullable
    TarArchiveEntry next() throws IOException {
        TarArchiveEntry entry = tar.getNextEntry();
        if (entry != null) {
            contentEnd = counted.getCount() + entry.getSize();
        }
        return entry;
    }

    /** Of the entry that {@link #next} gave last. */
    InputStream content() {
        return CloseShieldInputStream.wrap(tar);
    }

    private void checkHeaders() throws IOException {
        if (counted.getCount() - contentEnd > MOST_HEADER_BYTES) {
            throw new IOException("a file's headers are too long");
        }
    }
}
