package io.openliberty.guides.inventory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that not every machine has. */
public final class Tools {
  private Tools() {}

  /** Skips the test unless all are on the PATH, or fails it if {@code tools.required} is set. */
  public static void require(String... names) {
    for (String name : names) {
      boolean found = find(name).isPresent();
      assertThat(found || !Boolean.getBoolean("tools.required")).as("Needs " + name).isTrue();
      Assumptions.assumeTrue(found, "Needs " + name + " on PATH");
    }
  }

  /** The first program on the PATH that has one of these names. */
  public static Optional<File> find(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .flatMap(file -> Stream.of(file, new File(file + ".exe")))
        .filter(File::canExecute)
        .findFirst();
  }
}
