package avrlab.lms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DownloadNamesTest {
    private static final String WHEN = "_2026-03-02-10-11-12";

    private static List<String> ids(String receipt, String... files) {
        return DownloadNames.read(Set.of(files), Set.of(), name -> receipt).values().stream()
                .map(upload ->
                        upload.student().system() + " " + upload.student().id())
                .distinct()
                .toList();
    }

    @Test
    void onlyBlackboardsReceiptCanTellThatALoneUsernameHasAnUnderscore() {
        String attempt = "Lab_1_b_oz_attempt" + WHEN;

        assertThat(ids("Name: Bo Oz (b_oz)", attempt + ".txt", attempt + "_m.asm"))
                .containsExactly("BLACKBOARD b_oz");
        assertThat(ids("Name: Bo Oz (other)", attempt + ".txt", attempt + "_m.asm"))
                .containsExactly("BLACKBOARD oz");
    }

    @Test
    void assignmentsWithNothingInCommonEndAtTheLastUnderscore() {
        assertThat(ids("", "A_ann_attempt" + WHEN + "_m.asm", "B_bo_attempt" + WHEN + "_m.asm"))
                .containsExactlyInAnyOrder("BLACKBOARD ann", "BLACKBOARD bo");
    }

    @Test
    void anotherWordForAttemptCountsOnlyWithItsReceipt() {
        String attempt = "Lab_ann_Versuch" + WHEN;

        assertThat(ids("", attempt + ".txt", attempt + "_m.asm")).containsExactly("BLACKBOARD ann");
        assertThat(ids("", attempt + "_m.asm")).isEmpty();
    }

    @Test
    void canvasGivesEachIdToOneStudentAndEachOfTheirFilesANumberOfItsOwn() {
        assertThat(ids("", "ann_1_51_m.asm", "ann_1_52_n.inc")).containsExactly("CANVAS 1");
        assertThat(ids("", "ann_1_51_m.asm", "bo_1_52_m.asm")).isEmpty();
        assertThat(ids("", "ann_1_51_m.asm", "ann_1_51_n.inc")).isEmpty();
    }

    @Test
    void aCanvasNameTellsLatenessAndTheNameForFeedback() {
        assertThat(DownloadNames.read(Set.of("ann_LATE_1_51_m.asm"), Set.of(), name -> "")
                        .values())
                .map(Upload::student)
                .containsExactly(new Student("ann", LearningSystem.CANVAS, "1", true, "ann_LATE_1_51_feedback.html"));
    }

    @Test
    void whatAllOfBlackboardsNamesBeginWithIsTheAssignment() {
        assertThat(ids("", "Lab_1_a_lee_attempt" + WHEN + "_m.asm", "Lab_1_bo_attempt" + WHEN + "_m.asm"))
                .containsExactlyInAnyOrder("BLACKBOARD a_lee", "BLACKBOARD bo");
    }

    @Test
    void aMoodleNameIsNotReadAgainAsOneOfCanvas() {
        assertThat(ids("", "ann_12_34_assignsubmission_file_m.asm")).containsExactly("MOODLE 34");
    }
}
