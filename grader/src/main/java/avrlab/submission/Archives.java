package avrlab.submission;

import avrlab.error.InputException;
import avrlab.program.files.RelativePaths;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Reads zip, 7z and tar, plain or packed. Students rename them freely, so the content tells the format. */
final class Archives {
    interface Visitor {
        /** {@code content} can be opened once, and only during the call. A folder's name ends in a slash. */
        void file(String name, Sandbox.Content content) throws IOException;

        /** A link or a device. */
        default void link(String name) {}
    }

    private static final int TAR_BLOCK = 512;

    /** The strongest presets of 7-Zip and xz need a dictionary of 64 to 256 MB. */
    private static final int MOST_MEMORY_KIB = 260 << 10;

    private static final long MOST_CLASS_BYTES = 16L << 30;

    private Archives() {}

    /** RAR counts, so that it is reported as unopened. */
    static boolean isArchive(String name) {
        return RelativePaths.hasExtension(name, "zip", "7z", "tar", "gz", "tgz", "bz2", "tbz2", "xz", "txz", "rar");
    }

    static String whyUnreadable(String name) {
        return RelativePaths.hasExtension(name, "rar") ? "avrlab does not read RAR" : "damaged or encrypted";
    }

    /**
     * @param most bounds what is unpacked on the way to the files, whether or not they are opened
     * @throws IOException if it is damaged, encrypted or of another format
     */
    static void read(Path file, String name, long most, Visitor visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            byte[] head = peek(in);
            if (SevenZFile.matches(head, head.length)) {
                sevenZip(file, most, visitor);
            } else if (GzipCompressorInputStream.matches(head, head.length)) {
                packed(
                        GzipCompressorInputStream.builder()
                                .setInputStream(in)
                                .setDecompressConcatenated(true)
                                .get(),
                        name,
                        most,
                        visitor);
            } else if (BZip2CompressorInputStream.matches(head, head.length)) {
                packed(new BZip2CompressorInputStream(in, true), name, most, visitor);
            } else if (XZCompressorInputStream.matches(head, head.length)) {
                packed(
                        XZCompressorInputStream.builder()
                                .setInputStream(in)
                                .setMemoryLimitKiB(MOST_MEMORY_KIB)
                                .get(),
                        name,
                        most,
                        visitor);
            } else if (TarArchiveInputStream.matches(head, head.length)) {
                tar(in, most, visitor);
            } else {
                zip(file, visitor);
            }
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Writes a whole class again as a zip, the one format in which each student's files can be reached alone. */
    static Path repack(Path archive, Path target) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Set<String> seen = new HashSet<>();
            try {
                read(archive, archive.toString(), MOST_CLASS_BYTES, (name, content) -> {
                    if (seen.add(name)) {
                        zip.putNextEntry(new ZipEntry(name));
                        try (InputStream in = content.open()) {
                            in.transferTo(zip);
                        }
                    }
                });
            } catch (IOException damaged) {
                throw new InputException(
                        archive.toString(),
                        "this cannot be opened (" + whyUnreadable(archive.toString())
                                + "); unpack it, and name its folder");
            }
        }
        return target;
    }

    private static void zip(Path file, Visitor visitor) throws IOException {
        try (ZipFile zip = Zips.open(file)) {
            for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
                ZipEntry entry = all.nextElement();
                visitor.file(entry.getName(), () -> zip.getInputStream(entry));
            }
        }
    }

    private static void sevenZip(Path file, long most, Visitor visitor) throws IOException {
        try (SevenZFile archive = SevenZFile.builder()
                .setPath(file)
                .setMaxMemoryLimitKiB(MOST_MEMORY_KIB)
                .setUseDefaultNameForUnnamedEntries(true)
                .get()) {
            long bytes = 0;
            for (SevenZArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                bytes = within(most, bytes, entry.getSize());
                visitor.file(entry.getName() + (entry.isDirectory() ? "/" : ""), () -> new InputStream() {
                    @Override
                    public int read() throws IOException {
                        return archive.read();
                    }

                    @Override
                    public int read(byte[] buffer, int start, int length) throws IOException {
                        return archive.read(buffer, start, length);
                    }
                });
            }
        }
    }

    /** A tar, or one file such as main.asm.gz. */
    private static void packed(InputStream unpacked, String name, long most, Visitor visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(BoundedInputStream.builder()
                .setInputStream(unpacked)
                .setMaxCount(most + 1)
                .setOnMaxCount((limit, count) -> {
                    throw tooLarge(most);
                })
                .get())) {
            byte[] head = peek(in);
            if (TarArchiveInputStream.matches(head, head.length)) {
                tar(in, most, visitor);
            } else if (name.matches("(?is).*\\.(?:tar\\.\\w+|t[gbx]z2?)")) {
                throw new IOException("no tar inside");
            } else {
                visitor.file(
                        RelativePaths.withoutExtension(RelativePaths.file(name)),
                        () -> CloseShieldInputStream.wrap(in));
            }
        }
    }

    private static void tar(InputStream in, long most, Visitor visitor) throws IOException {
        TarEntries tar = new TarEntries(in);
        long bytes = 0;
        for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next()) {
            bytes = within(most, bytes, entry.getRealSize());
            if (entry.isSymbolicLink()
                    || entry.isLink()
                    || entry.isFIFO()
                    || entry.isBlockDevice()
                    || entry.isCharacterDevice()) {
                visitor.link(entry.getName());
            } else {
                visitor.file(entry.getName() + (entry.isDirectory() ? "/" : ""), tar::content);
            }
        }
    }

    private static long within(long most, long soFar, long more) {
        if (more < 0 || more > most - soFar) {
            throw tooLarge(most);
        }
        return soFar + more;
    }

    private static InputException tooLarge(long most) {
        return new InputException(
                "an archive unpacks to over " + Math.max(1, most >> 20) + " MB; hand in only the program's own files");
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(TAR_BLOCK);
        byte[] head = new byte[TAR_BLOCK];
        IOUtils.read(in, head);
        in.reset();
        return head;
    }
}
