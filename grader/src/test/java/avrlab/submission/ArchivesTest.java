package avrlab.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    @TempDir
    Path folder;

    /** In a tar, content that starts with an arrow makes a link. */
    private Path pack(String name, String format, String... namesAndContents) throws IOException {
        Path file = Files.createDirectories(folder.resolve("ann")).resolve(name);
        if (format.equals("7z")) {
            try (SevenZOutputFile out = new SevenZOutputFile(file.toFile())) {
                for (int i = 0; i < namesAndContents.length; i += 2) {
                    SevenZArchiveEntry entry = new SevenZArchiveEntry();
                    entry.setName(namesAndContents[i]);
                    out.putArchiveEntry(entry);
                    out.write(namesAndContents[i + 1].getBytes(UTF_8));
                    out.closeArchiveEntry();
                }
            }
            return file;
        }
        OutputStream raw = Files.newOutputStream(file);
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(
                format.equals("tar") ? raw : new CompressorStreamFactory().createCompressorOutputStream(format, raw),
                "UTF-8")) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                boolean link = namesAndContents[i + 1].startsWith("->");
                byte[] bytes = link ? new byte[0] : namesAndContents[i + 1].getBytes(UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(
                        namesAndContents[i], link ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL);
                entry.setLinkName(link ? namesAndContents[i + 1].substring(2) : "");
                entry.setSize(bytes.length);
                out.putArchiveEntry(entry);
                out.write(bytes);
                out.closeArchiveEntry();
            }
        }
        return file;
    }

    private Sandbox unpack() throws IOException {
        Sandbox sandbox = new Sandbox(Files.createDirectory(folder.resolve("box")), new Sandbox.Limits(1 << 20, 8));
        sandbox.addFolder("", folder.resolve("ann"), Set.of());
        return sandbox;
    }

    @ParameterizedTest
    @CsvSource({"a.tar, tar", "a.tar.gz, gz", "a.tgz, gz", "a.tar.bz2, bzip2", "a.tar.xz, xz", "a.7z, 7z", "a.zip, 7z"})
    void eachFormatCountsAsAFolder(String name, String format) throws IOException {
        pack(name, format, "./lab/report.pdf", "%PDF", "lab/Übung.asm", "nop", "../out.asm", "ret");
        Sandbox sandbox = unpack();
        assertThat(sandbox.files()).containsOnlyKeys(name + "/lab/Übung.asm");
        assertThat(sandbox.files().get(name + "/lab/Übung.asm")).hasContent("nop");
        assertThat(sandbox.doubts()).isEmpty();
    }

    @Test
    void aLinkInATarIsLeftOut() throws IOException {
        pack("a.tar", "tar", "main.asm", "->../../solution.asm");
        assertThat(unpack().notices()).containsExactly("left out: a.tar/main.asm (not a plain file)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "7z"})
    void oneThatIsTooLargeSparesTheFilesBesideIt(String format) throws IOException {
        pack("a." + format, format, "x.asm", "ret", "film.mp4", "0".repeat(2 << 20));
        Files.writeString(folder.resolve("ann/main.asm"), "nop");
        Sandbox sandbox = unpack();
        assertThat(sandbox.files()).containsOnlyKeys("main.asm");
        assertThat(sandbox.doubts()).singleElement().asString().contains("could not be opened", "over 1 MB");
    }

    @ParameterizedTest
    @CsvSource({"a.tar, tar", "a.tar.gz, gz", "a.7z, 7z"})
    void oneThatIsCutShortRaisesADoubt(String name, String format) throws IOException {
        Path file = pack(name, format, "main.asm", "nop\n".repeat(1000));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
        Sandbox sandbox = unpack();
        assertThat(sandbox.files()).isEmpty();
        assertThat(sandbox.doubts()).singleElement().asString().contains(name + " could not be opened");
    }

    @ParameterizedTest
    @ValueSource(bytes = {TarConstants.LF_GNUTYPE_LONGNAME, TarConstants.LF_PAX_EXTENDED_HEADER_LC})
    void aHugeNameIsNotReadIntoMemory(byte type) throws IOException {
        Path file = Files.createDirectories(folder.resolve("ann")).resolve("a.tar");
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(Files.newOutputStream(file))) {
            byte[] name = ("300013 path=" + "a".repeat(300_000) + "\n").getBytes(UTF_8);
            TarArchiveEntry header = new TarArchiveEntry("header", type);
            header.setSize(name.length);
            out.putArchiveEntry(header);
            out.write(name);
            out.closeArchiveEntry();
            out.putArchiveEntry(new TarArchiveEntry("a"));
            out.closeArchiveEntry();
        }
        assertThat(unpack().doubts()).singleElement().asString().contains("a.tar could not be opened", "damaged");
    }

    @Test
    void largeFilesDoNotCountAsHeaders() throws IOException {
        pack("a.tgz", "gz", "film.mp4", "0".repeat(300_000), "big.asm", " ".repeat(300_000), "main.asm", "nop");
        assertThat(unpack().files()).containsOnlyKeys("a.tgz/big.asm", "a.tgz/main.asm");
    }

    @Test
    void aWholeClassMayComeAsATar() throws IOException {
        Path file = pack("class.tar.gz", "gz", "class/bo.tar.gz", "", "class/cy/m.asm", "nop");
        try (SubmissionList list = SubmissionList.read(file, Set.of())) {
            assertThat(list.submissions().stream().map(one -> one.student().name()))
                    .containsExactly("bo", "cy");
        }
    }
}
