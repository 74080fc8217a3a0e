package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.progress.Progress;
import io.openliberty.guides.inventory.progress.Report;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Prints how far the guide has been followed, and fails on a mistake. It runs last, by name. */
class ProgressIT {

  @Test
  void documentIsSound() throws Exception {
    Report report = Progress.of(Path.of(""), Integer.getInteger("server.port", 9080));

    if (report.hasMistakes() || (Boolean.getBoolean("steps.required") && !report.isComplete())) {
      AssertionError failure = new AssertionError("\n\n" + report);
      // The report names the file to open. A stack trace would only point at this one.
      failure.setStackTrace(new StackTraceElement[0]);
      throw failure;
    }
    System.out.println("\n" + report);
  }
}
