package io.openliberty.guides.inventory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that not every machine has. */
public final class Tools {
  private Tools() {}

  /** Skips the test unless all are on the PATH, or fails it if {@code tools.required} is set. */
  public static void require(String... names) {
    for (String name : names) {
      boolean found =
          Stream.of(System.getenv("PATH").split(File.pathSeparator))
              .anyMatch(folder -> new File(folder, name).canExecute());
      assertThat(found || !Boolean.getBoolean("tools.required")).as("Needs " + name).isTrue();
      Assumptions.assumeTrue(found, "Needs " + name + " on PATH");
    }
  }
}
