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
    void aMoodleNameIsNotReadAgainAsOneOfCanvas() {
        assertThat(ids("", "ann_12_34_assignsubmission_file_m.asm")).containsExactly("MOODLE 34");
    }
}
