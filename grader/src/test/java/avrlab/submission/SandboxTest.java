package avrlab.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandboxTest {
    @TempDir
    Path folder;

    private Sandbox empty() throws IOException {
        return new Sandbox(Files.createDirectory(folder.resolve("box")), new Sandbox.Limits(1 << 20, 8));
    }

    private Sandbox unpack(String zip) throws IOException {
        Sandbox sandbox = empty();
        sandbox.add("ann.zip", () -> new ByteArrayInputStream(zip.getBytes(ISO_8859_1)), "");
        return sandbox;
    }

    @Test
    void backslashesMakeFoldersAndClutterIsDropped() throws IOException {
        Sandbox sandbox = unpack(Zip.of(
                "lab\\", "", "lab\\main.asm", "nop", "__MACOSX/lab/main.asm", "", "lab/._a.asm", "", "Thumbs.db", ""));
        assertThat(sandbox.files()).containsOnlyKeys("lab/main.asm");
        assertThat(folder.resolve("box/lab/main.asm")).hasContent("nop");
    }

    @Test
    void namesNeedNotBeUtf8() throws IOException {
        assertThat(unpack(Zip.of(Charset.forName("IBM437"), "Übung.asm", "")).files())
                .containsOnlyKeys("Übung.asm");
    }

    @Test
    void aZipCannotWriteOutside() throws IOException {
        Sandbox sandbox = unpack(Zip.of("../a.asm", "", "x\\..\\..\\b.asm", "", "/c.asm", ""));
        assertThat(folder.toFile().list()).containsExactly("box");
        assertThat(sandbox.files()).containsOnlyKeys("c.asm");
        assertThat(sandbox.notices()).singleElement().asString().contains("../a.asm (leads out of its zip)");
    }

    @Test
    void aFileThatCannotHaveItsNameHereCostsOnlyItself() throws IOException {
        String overlong = "отчёт".repeat(26) + ".txt";
        Sandbox sandbox = unpack(Zip.of(overlong, "", "a", "", "a/b.asm", "", "c/main.asm", "nop", "c", ""));

        assertThat(sandbox.files()).containsOnlyKeys("a", "c/main.asm");
        assertThat(sandbox.notices())
                .singleElement()
                .asString()
                .contains("a/b.asm (its name clashes", "c (its name clashes", ".txt (its name is too long)");
        assertThat(sandbox.doubts()).hasSize(3);
    }

    @Test
    void theBytesOfAllEntriesCountTogether() {
        String half = "0".repeat(600_000);
        assertThatThrownBy(() -> unpack(Zip.of("a.asm", half, "b.zip", Zip.of("b.asm", half))))
                .hasMessageContaining("unpacks to over 1 MB");
    }

    @Test
    void aSubmissionMayReachItsLimitsButNotPassThem() throws IOException {
        Sandbox sandbox = empty();
        for (int file = 0; file < 8; file++) {
            sandbox.add(file + ".asm", () -> new ByteArrayInputStream(new byte[1 << 17]), "");
        }

        assertThat(sandbox.files()).hasSize(8);
        assertThatThrownBy(() -> sandbox.add("one more.asm", () -> new ByteArrayInputStream(new byte[1]), ""))
                .hasMessageContaining("over");
    }

    @Test
    void theEntriesOfAllZipsCountTogether() throws IOException {
        String four = Zip.of("a", "", "b", "", "c", "", "d", "");
        assertThatThrownBy(() -> unpack(Zip.of("1.zip", four, "2.zip", four))).hasMessageContaining("over 8 files");
    }

    @Test
    void foldersNestOnlySoDeep() {
        assertThatThrownBy(() -> unpack(Zip.of("a/".repeat(40) + "main.asm", "")))
                .hasMessageContaining("nested too deeply");
    }

    @Test
    void zipsNestOnlyThreeDeep() throws IOException {
        Sandbox sandbox =
                unpack(Zip.of("b.zip", Zip.of("c.zip", Zip.of("ok.asm", "", "d.zip", Zip.of("deep.asm", "")))));
        assertThat(sandbox.files()).containsOnlyKeys("b.zip/c.zip/ok.asm");
        assertThat(sandbox.notices()).singleElement().asString().contains("d.zip (too many zips");
    }

    @Test
    void aDamagedZipInsideSparesTheRest() throws IOException {
        Sandbox sandbox = unpack(Zip.of("old.zip", "rubbish", "main.asm", ""));
        assertThat(sandbox.files()).containsOnlyKeys("main.asm");
        assertThat(sandbox.notices()).containsExactly("left out: old.zip (damaged, encrypted or not a zip)");
    }

    @Test
    void twoEntriesOfOneNameAreRefused() {
        assertThatThrownBy(() -> unpack(Zip.of("a/m.asm", "1", "a\\m.asm", "2")))
                .hasMessageContaining("two files have this name");
    }

    @Test
    void linksAreNotFollowed() throws IOException {
        Path ann = Files.createDirectory(folder.resolve("ann"));
        Files.createSymbolicLink(ann.resolve("main.asm"), Files.writeString(folder.resolve("solution.asm"), "nop"));
        Files.createSymbolicLink(ann.resolve("up"), folder);
        Sandbox sandbox = empty();
        sandbox.addFolder("", ann, Set.of());
        assertThat(sandbox.files()).isEmpty();
        assertThat(sandbox.notices()).containsExactly("left out: main.asm (a symbolic link), up (a symbolic link)");
    }
}
