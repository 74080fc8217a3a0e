package io.openliberty.guides.course;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Program;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the catch-up command does to files. {@link CourseIT} runs it beside dev mode. */
class CatchUpIT {

  private final Guide guide = Guide.read("guide.adoc");
  private Folder start;

  @BeforeEach
  void copyWorkshop(@TempDir Path folder) {
    start = Folder.copyWorkshopTo(folder.resolve("my workshop"));
  }

  @Test
  void reachesEveryStepAndSavesWhatWasThere() {
    start.write(Folder.PACKAGE + "Notes.java", "// My own work");
    start.write(Folder.PACKAGE + "InventoryManager.java", "Broken, and in no listing");

    for (int step : new int[] {3, 5, 1, 4, 2, 0}) {
      Map<String, String> before = start.sources();

      String firstLine = run(0, step).lines().findFirst().orElseThrow();

      assertThat(start.sources()).isEqualTo(guide.sourcesAfter(step));
      Path saved = Path.of(firstLine.replace("Saved your files in ", ""));
      before
          .keySet()
          .removeIf(file -> file.startsWith("src/test/") && !guide.listings(5).containsKey(file));
      assertThat(new Folder(saved).sources()).isEqualTo(before);
    }
  }

  @Test
  void goingBackRemovesStepFivesTestsWithTheirClassesAndNoOthers() {
    String compiled = "target/test-classes/io/openliberty/guides/inventory/DocumentIT.class";
    guide.listings(5).forEach(start::write);
    start.write(compiled, "Failsafe would go on running this");
    start.write(Folder.TESTS + "MineIT.java", "// My own test");

    run(0, 4);

    assertThat(start.sources())
        .containsKey(Folder.TESTS + "MineIT.java")
        .doesNotContainKey(Folder.TESTS + "DocumentIT.java");
    assertThat(start.path().resolve(compiled)).doesNotExist();
  }

  @Test
  void changesNothingWhenItCannotSave() {
    start.write("saved", "A file where the folder should go");

    assertThat(run(1, 4)).startsWith("Could not catch up.").contains("saved");
    assertThat(start.sources()).isEqualTo(guide.sourcesAfter(0));
  }

  @Test
  void listsTheStepsWhenGivenAnotherNumber() {
    assertThat(run(2, 6)).contains("0  the beginning", "5  document tested");
    assertThat(start.sources()).isEqualTo(guide.sourcesAfter(0));
  }

  private String run(int expectedExitCode, int step) {
    try (Program catchUp = start.catchUp(step).start()) {
      assertThat(catchUp.exitStatus()).as(catchUp.output()).isEqualTo(expectedExitCode);
      return catchUp.output();
    }
  }
}
