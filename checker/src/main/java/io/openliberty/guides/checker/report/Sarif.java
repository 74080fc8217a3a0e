package io.openliberty.guides.checker.report;

import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Modules;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Level;
import io.openliberty.guides.checker.rule.RuleInfo;
import io.openliberty.guides.checker.rule.Rules;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a report as SARIF 2.1.0, with what GitHub's code scanning asks for.
 *
 * @param directory the one that the findings' files are relative to
 */
public record Sarif(Path file, Path directory, String version) {

  /**
   * {@code complete} is false if rules did not run, so that their alerts don't count as fixed. Even
   * then there is a list of results, since GitHub's upload action demands one.
   */
  public void write(List<Finding> findings, boolean complete) {
    ObjectNode log = JsonNodeFactory.instance.objectNode();
    log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject().put("columnKind", "utf16CodeUnits");
    ObjectNode driver =
        run.withObject("/tool/driver").put("name", "OpenAPI checker").put("version", version);
    Rules.all().forEach(rule -> describe(rule, driver.withArrayProperty("rules").addObject()));
    run.putArray("invocations").addObject().put("executionSuccessful", complete);
    ArrayNode results = run.putArray("results");
    Map<Path, LineHashes> hashes = new HashMap<>();
    for (Finding finding : findings) {
      for (Place.Spot spot : spots(finding)) {
        var lines = hashes.computeIfAbsent(path(spot), it -> new LineHashes(Disk.text(it)));
        locate(spot, describe(finding, results.addObject()), lines);
      }
    }
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(".").normalize());
      Files.writeString(file, log.toPrettyString() + "\n");
    } catch (IOException e) {
      throw new CannotCheck(file + " cannot be written: " + e);
    }
  }

  private static void describe(RuleInfo rule, ObjectNode json) {
    String description = rule.summary() + " " + rule.explanation();
    String example = "\nAn example is in " + Finding.entry(rule) + " in the checker's repository.";
    json.put("id", rule.name()).putObject("defaultConfiguration").put("level", level(rule.level()));
    json.set("shortDescription", message(rule.summary()));
    json.set("fullDescription", message(description));
    json.set("help", message(description + example));
  }

  private static ObjectNode describe(Finding finding, ObjectNode result) {
    String doubt =
        finding.place().sure()
            ? ""
            : "\nThe place is not sure. Look in: " + finding.place().spots();
    String alternative = finding.alternative().isEmpty() ? "" : "\nOr: " + finding.alternative();
    result.put("ruleId", finding.name()).put("level", level(finding.level()));
    return result.set(
        "message", message(finding.cause() + doubt + "\nFix: " + finding.fix() + alternative));
  }

  private static String level(Level level) {
    return level == Level.MISTAKE ? "error" : "warning";
  }

  /** In SARIF, braces make placeholders (3.11.5) and square brackets make links (3.11.6). */
  private static ObjectNode message(String text) {
    String escaped = text.replaceAll("[{}]", "$0$0").replaceAll("[\\[\\]]", "\\\\$0");
    return JsonNodeFactory.instance.objectNode().put("text", escaped);
  }

  /** GitHub needs a file of the repository for each result, and shows only a result's first. */
  private List<Place.Spot> spots(Finding finding) {
    List<Place.Spot> spots =
        finding.place().spots().stream().filter(it -> isSource(path(it))).toList();
    if (spots.isEmpty()) {
      return Place.of(Modules.buildFile(directory)).spots();
    }
    return finding.place().sure() ? spots : spots.subList(0, 1);
  }

  private boolean isSource(Path path) {
    boolean built =
        Modules.around(path)
            .filter(
                it -> path.startsWith(it.resolve("target")) || path.startsWith(it.resolve("build")))
            .isPresent();
    return !built && Files.isRegularFile(path) && path.startsWith(repository());
  }

  private void locate(Place.Spot spot, ObjectNode result, LineHashes hashes) {
    int line = Math.max(1, spot.line());
    ObjectNode location = result.putArray("locations").addObject().putObject("physicalLocation");
    URI relative = repository().toUri().relativize(path(spot).toUri());
    location.putObject("artifactLocation").put("uri", relative.toASCIIString());
    ObjectNode region = location.putObject("region").put("startLine", line).put("startColumn", 1);
    region.put("endLine", line).put("endColumn", hashes.line(line).length() + 1);
    result.putObject("partialFingerprints").put("primaryLocationLineHash", hashes.of(line));
  }

  private Path path(Place.Spot spot) {
    return directory.resolve(spot.file()).normalize();
  }

  /** GitHub takes each path from the root of the repository. */
  private Path repository() {
    return Stream.iterate(directory, Objects::nonNull, Path::getParent)
        .filter(it -> Files.exists(it.resolve(".git")))
        .findFirst()
        .orElse(directory);
  }
}
