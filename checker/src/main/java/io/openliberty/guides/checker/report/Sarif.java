package io.openliberty.guides.checker.report;

import io.openliberty.guides.checker.finding.CannotCheck;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Modules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes findings as SARIF 2.1.0.
 *
 * @param directory the one that the findings' files are relative to
 */
public record Sarif(Path file, Path directory, String version) {
  /** SARIF tells a run that failed from one that found nothing by leaving out its results. */
  public void writeFailure() {
    save(run(false));
  }

  public void write(List<Finding> findings) {
    ObjectNode run = run(true);
    ArrayNode rules = run.withObject("/tool/driver").putArray("rules");
    findings.stream().map(Finding::kind).distinct().forEach(kind -> rules.add(rule(kind)));
    ArrayNode results = run.putArray("results");
    for (Finding finding : findings) {
      List<Place.Spot> spots =
          finding.place().spots().stream().filter(it -> path(it).startsWith(repository())).toList();
      if (spots.isEmpty()) {
        // GitHub rejects a result without a location.
        spots = Place.of(Modules.buildFile(directory)).spots();
      }
      // It also shows only the first location of each.
      for (Place.Spot spot : finding.place().sure() ? spots : spots.subList(0, 1)) {
        results.add(result(finding, spot));
      }
    }
    save(run);
  }

  private ObjectNode run(boolean successful) {
    ObjectNode run = JsonNodeFactory.instance.objectNode();
    run.withObject("/tool/driver").put("name", "OpenAPI checker").put("version", version);
    run.putArray("invocations").addObject().put("executionSuccessful", successful);
    return run;
  }

  private static ObjectNode rule(Kind kind) {
    ObjectNode rule = JsonNodeFactory.instance.objectNode().put("id", kind.toString());
    rule.putObject("shortDescription").put("text", "OpenAPI: " + kind);
    return rule;
  }

  private ObjectNode result(Finding finding, Place.Spot spot) {
    ObjectNode result = JsonNodeFactory.instance.objectNode();
    result
        .put("ruleId", finding.kind().toString())
        .put("level", finding.isMistake() ? "error" : "warning");
    String doubt =
        finding.place().sure()
            ? ""
            : "\nThe place is not sure. Look in: " + finding.place().spots();
    // In SARIF's messages, square brackets make links.
    result
        .putObject("message")
        .put(
            "text",
            (finding.cause() + doubt + "\nFix: " + finding.fix()).replaceAll("[\\[\\]]", "\\\\$0"));
    ObjectNode location = result.putArray("locations").addObject().putObject("physicalLocation");
    location
        .putObject("artifactLocation")
        .put("uri", repository().toUri().relativize(path(spot).toUri()).toASCIIString());
    location.putObject("region").put("startLine", Math.max(1, spot.line()));
    return result;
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

  private void save(ObjectNode run) {
    ObjectNode log = JsonNodeFactory.instance.objectNode();
    log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .put("version", "2.1.0")
        .putArray("runs")
        .add(run);
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(".").normalize());
      Files.writeString(file, log.toPrettyString() + "\n");
    } catch (IOException e) {
      throw new CannotCheck(file + " cannot be written: " + e);
    }
  }
}
