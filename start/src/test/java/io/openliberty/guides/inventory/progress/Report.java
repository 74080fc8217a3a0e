package io.openliberty.guides.inventory.progress;

import io.openliberty.guides.inventory.progress.Step.Lack;
import java.util.List;
import java.util.Optional;

/** Either the mistakes to fix or, when there are none, the state of each step. */
public final class Report {

  private final List<Step> steps;
  private final String remarks;

  private Report(List<Step> steps, String remarks) {
    this.steps = steps;
    this.remarks = remarks;
  }

  static Report ofMistakes(String mistakes) {
    return new Report(List.of(), mistakes);
  }

  static Report ofSteps(List<Step> steps, String note) {
    return new Report(steps, note);
  }

  public boolean hasMistakes() {
    return steps.isEmpty();
  }

  public boolean isComplete() {
    return !hasMistakes() && nextStep().isEmpty();
  }

  @Override
  public String toString() {
    if (hasMistakes()) {
      return "Fix this first, then run the tests again.\n\n" + remarks.stripTrailing() + "\n";
    }
    StringBuilder text = new StringBuilder(remarks.isEmpty() ? "" : remarks + "\n");
    long done = steps.stream().filter(Step::done).count();
    text.append("Progress: %d of %d steps done\n".formatted(done, steps.size()));
    for (Step step : steps) {
      text.append(
          "  [%s] %d. %s\n".formatted(step.done() ? "x" : " ", step.number(), step.title()));
    }
    return text + "\n" + nextStep().map(Report::advice).orElse("The document is complete.\n");
  }

  private Optional<Step> nextStep() {
    return steps.stream().filter(step -> !step.done()).findFirst();
  }

  private static String advice(Step step) {
    StringBuilder text = new StringBuilder("Next is step " + step.number() + ".\n");
    String file = "";
    for (Lack lack : step.lacks()) {
      if (!lack.file().equals(file)) {
        file = lack.file();
        text.append("  In ").append(file).append('\n');
      }
      text.append("    - ").append(lack.what()).append('\n');
    }
    return text.toString();
  }
}
