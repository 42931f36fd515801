package org.talkaround.results.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talkaround.core.api.InputException;

class OutputFolderTest {
    @TempDir
    Path root;

    private void finishRun(String mark, String... files) throws IOException {
        try (OutputFolder folder = OutputFolder.open(root)) {
            folder.startAfresh();
            for (String file : files) {
                Files.writeString(folder.unfinished().resolve(file), mark);
            }
            folder.publish();
        }
    }

    @Test
    void earlierResultsStayWholeWhileARunIsUnfinished() throws IOException {
        finishRun("old", "summary.json", "ues.csv");
        try (OutputFolder folder = OutputFolder.open(root)) {
            folder.startAfresh();
            Files.writeString(folder.unfinished().resolve("ues.csv"), "half");
        }

        assertThat(root.resolve("summary.json")).hasContent("old");
        assertThat(root.resolve("ues.csv")).hasContent("old");
    }

    @Test
    void newResultsReplaceAllOldOnesAndNothingOfTheUsers() throws IOException {
        finishRun("old", "summary.json", "events.jsonl");
        Files.writeString(root.resolve("scenario.yaml"), "mine");
        finishRun("new", "summary.json");

        assertThat(root.resolve("summary.json")).hasContent("new");
        assertThat(root.resolve("events.jsonl")).doesNotExist();
        assertThat(root.resolve("unfinished")).doesNotExist();
        assertThat(root.resolve("scenario.yaml")).hasContent("mine");
    }

    @Test
    void aRenamingThatWasCutShortIsCompleted() throws IOException {
        Files.writeString(root.resolve("ues.csv"), "new");
        Files.writeString(Files.createDirectory(root.resolve(".finished")).resolve("summary.json"), "new");

        OutputFolder.open(root).close();

        assertThat(root.resolve("summary.json")).hasContent("new");
        assertThat(root.resolve("ues.csv")).hasContent("new");
    }

    @Test
    void aUsersFolderOfTheSameNameIsNotDeleted() throws IOException {
        Path own = Files.writeString(
                Files.createDirectory(root.resolve("recorded")).resolve("call.wav"), "mine");

        assertThatThrownBy(() -> finishRun("new"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no run made");
        assertThat(own).hasContent("mine");
    }

    @Test
    void aUsersFileWithTheNameOfAResultIsNotReplaced() throws IOException {
        Path own = Files.writeString(root.resolve("ues.csv"), "mine");

        assertThatThrownBy(() -> finishRun("new", "ues.csv")).hasMessageContaining("no run made");
        assertThat(own).hasContent("mine");
    }

    @Test
    void twoRunsCannotShareAFolder() throws IOException {
        try (OutputFolder first = OutputFolder.open(root)) {
            assertThatThrownBy(() -> OutputFolder.open(first.root()))
                    .hasMessageContaining("another run is writing there");
        }
    }
}
