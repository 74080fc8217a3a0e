package io.openliberty.guides.checker.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Needs;
import io.openliberty.guides.checker.rule.Rules;
import io.openliberty.guides.checker.rule.StaleAcceptance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.node.JsonNodeFactory;

/** The findings that a module's authors know of and have let stand, each with a reason. */
public final class Accepted {
  public static final String FILE = Project.ACCEPTED;

  private static final List<String> KEYS = List.of("finding", "place", "reason");

  /** Older checkers reported more under these names, and their entries must not fail a build. */
  private static final List<String> NEVER_STALE =
      List.of("ignored-annotation", "not-openapi", "wrong-setting");

  private static final String ENTRY = "- finding: %s\n  place: %s\n  reason: %s\n";
  private static final String NOWHERE = "unknown";
  private static final String HEADING =
      "# Findings of the OpenAPI checker that don't count. Delete an entry once it is fixed.\n";

  private final Path module;
  private final String text;
  private final List<Entry> entries = new ArrayList<>();

  /** {@code place} is a file, and after a {@code #} perhaps one element in it. */
  private record Entry(String rule, String place, int line) {
    boolean covers(Finding finding, Place.Spot spot) {
      return rule.equals(finding.name()) && (place.equals(name(spot)) || place.equals(spot.file()));
    }

    boolean covers(Finding finding) {
      return spots(finding).stream().anyMatch(spot -> covers(finding, spot));
    }

    boolean coversAnEffectOf(Finding finding) {
      return finding.effects().stream().anyMatch(this::covers);
    }
  }

  private Accepted(Path module, String text) {
    this.module = module;
    this.text = text;
    if (text.contains("\uFFFD")) {
      throw broken(
          Text.lineAt(text, text.indexOf("\uFFFD")),
          "the line is not UTF-8. Save the file as that.");
    }
    StaticFile file = StaticFile.parse(FILE, text);
    if (file.problem().isPresent()) {
      throw broken(file.problem().get().line(), file.problem().get().text());
    }
    if (file.root().json().isObject() || !file.root().text().isEmpty()) {
      throw broken(1, "it must be a list, so start each entry with a dash.");
    }
    file.root()
        .children()
        .forEach(it -> entries.add(entry(it, file.lines().getOrDefault(it.pointer(), 1))));
  }

  public static Accepted read(Path module) {
    byte[] bytes = Disk.bytes(module.resolve(FILE));
    // Windows PowerShell writes UTF-16, which starts with FF FE or FE FF.
    boolean wide = bytes.length > 1 && bytes[0] + bytes[1] == -3;
    return new Accepted(module, new String(bytes, wide ? UTF_16 : UTF_8));
  }

  private Entry entry(Node node, int line) {
    if (node.keys().size() != KEYS.size()
        || KEYS.stream().anyMatch(key -> node.text(key).isBlank())) {
      throw broken(line, "an entry needs a finding, a place and a reason, and nothing else.");
    }
    String name = node.text("finding").strip();
    Optional<String> objection = Rules.objectionTo(name);
    if (objection.isPresent()) {
      throw broken(line, objection.get());
    }
    String[] place = node.text("place").strip().split("#", 2);
    return new Entry(
        name, place[0].replace('\\', '/') + (place.length > 1 ? "#" + place[1] : ""), line);
  }

  private CannotCheck broken(int line, String problem) {
    return new CannotCheck(module.resolve(FILE) + ":" + line + ": " + problem);
  }

  private static List<Place.Spot> spots(Finding finding) {
    return (finding.place().spots().isEmpty() ? Place.of(NOWHERE) : finding.place()).spots();
  }

  private static String name(Place.Spot spot) {
    return spot.element().isEmpty() ? spot.file() : spot.file() + "#" + spot.element();
  }

  /** Takes out what is accepted, and adds a hint for each entry that matches nothing. */
  public Report applyTo(Report report, boolean called) {
    List<Finding> open = new ArrayList<>(open(report.findings()));
    List<Entry> unmatched =
        entries.stream().filter(it -> report.findings().stream().noneMatch(it::covers)).toList();
    // An earlier checker may have reported only the effect of a cause that this one finds.
    open.removeIf(finding -> unmatched.stream().anyMatch(it -> it.coversAnEffectOf(finding)));
    int accepted = report.findings().size() - open.size();
    for (Entry entry : unmatched) {
      boolean ran =
          Rules.named(entry.rule).filter(it -> called || it.needs() != Needs.CALLS).isPresent();
      if (report.complete()
          && ran
          && !NEVER_STALE.contains(entry.rule)
          && report.findings().stream().noneMatch(entry::coversAnEffectOf)) {
        open.add(StaleAcceptance.of(Place.of(FILE, entry.line), entry.rule, entry.place));
      }
    }
    return accepted == 0
        ? report.with(open)
        : report.with(open).noting("Accepted in " + FILE + ": " + accepted + ".");
  }

  /** Of a finding in several spots, those remain that no entry names. */
  private List<Finding> open(List<Finding> findings) {
    List<Finding> open = new ArrayList<>();
    for (Finding finding : findings) {
      List<Place.Spot> left =
          spots(finding).stream()
              .filter(spot -> entries.stream().noneMatch(it -> it.covers(finding, spot)))
              .toList();
      if (left.equals(spots(finding))) {
        open.add(finding);
      } else if (finding.place().sure() && !left.isEmpty()) {
        open.add(finding.at(new Place(left, true)));
      }
    }
    return open;
  }

  /** Appends to the file, so that its entries and comments stay. */
  public Accepted add(List<Finding> findings, String reason) {
    Set<String> added = new LinkedHashSet<>();
    for (Finding finding : open(findings)) {
      for (Place.Spot spot :
          finding.place().sure() ? spots(finding) : spots(finding).subList(0, 1)) {
        added.add(ENTRY.formatted(finding.name(), literal(name(spot)), literal(reason)));
      }
    }
    if (added.isEmpty()) {
      return this;
    }
    String whole =
        (text.isBlank() ? HEADING : text.stripTrailing() + "\n") + String.join("", added);
    if (StaticFile.parse(FILE, whole).problem().isPresent()) {
      throw broken(1, "nothing can be added unless each entry's dash starts a line.");
    }
    try {
      Path draft = Files.writeString(module.resolve(FILE + ".new"), whole);
      Files.move(draft, module.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new CannotCheck(module.resolve(FILE) + " cannot be written: " + e);
    }
    return new Accepted(module, whole);
  }

  /** A JSON string is a YAML string too. */
  private static String literal(String value) {
    return JsonNodeFactory.instance.stringNode(value).toString();
  }
}
