package io.openliberty.guides.checker.check.setup;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.analysis.Scanning;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.check.hooks.UnusableHooks;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.project.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.OASConfig;

/** Settings that Liberty doesn't know, and values that name nothing. */
public final class WrongSettings {
  private static final List<String> KEYS =
      List.of(
          OASConfig.FILTER,
          OASConfig.MODEL_READER,
          OASConfig.SCAN_DISABLE,
          OASConfig.SCAN_BEANVALIDATION,
          OASConfig.SCAN_PACKAGES,
          OASConfig.SCAN_CLASSES,
          OASConfig.SCAN_EXCLUDE_PACKAGES,
          OASConfig.SCAN_EXCLUDE_CLASSES,
          OASConfig.SERVERS);
  private static final List<String> PREFIXES =
      List.of(
          OASConfig.SERVERS_PATH_PREFIX,
          OASConfig.SERVERS_OPERATION_PREFIX,
          OASConfig.SCHEMA_PREFIX,
          OASConfig.EXTENSIONS_PREFIX);

  private WrongSettings() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    for (String file : Settings.FILES) {
      if (Settings.parse(context.project().text(file)).isEmpty()) {
        findings.add(
            Kind.WRONG_SETTING
                .at(
                    context.project().place(file, "\\u"),
                    "A backslash starts a broken escape.",
                    "Write it twice: \\\\")
                .mistakeIf(true)
                .suppresses(Topics.START, Topics.EMPTY, OASConfig.FILTER));
      }
    }
    for (Setting setting : context.settings().all()) {
      Optional<String> key = KEYS.stream().filter(setting::isNamed).findFirst();
      if (key.isEmpty()) {
        checkKey(context.code(), setting)
            .or(() -> checkSchema(context.code(), setting))
            .ifPresent(findings::add);
      } else if (context.settings().get(key.get()).equals(Optional.of(setting))
          && !setting.isExpression()) {
        checkValue(context, key.get(), setting).ifPresent(findings::add);
      }
    }
    return findings;
  }

  private static Optional<Finding> checkKey(Code code, Setting setting) {
    String key = setting.key();
    String dotted =
        key.matches("[A-Z\\d_]+|mp_\\w+") ? key.toLowerCase(Locale.ROOT).replace('_', '.') : key;
    boolean meantForOpenApi =
        dotted.toLowerCase(Locale.ROOT).matches("\\W*(mp|microprofile)\\W?open\\W?api.*")
            || Spelling.closest(dotted, KEYS).filter(any -> dotted.matches("(?i)m.*")).isPresent();
    // The project may read a setting of that name itself.
    if (!meantForOpenApi
        || PREFIXES.stream().anyMatch(dotted::startsWith)
        || code.any(it -> it.texts().contains(dotted))) {
      return Optional.empty();
    }
    return found(
            setting,
            "No setting is named " + quote(key) + ", so Liberty ignores it.",
            Spelling.suggest(dotted, KEYS, "Delete it, or use one of " + String.join(", ", KEYS)))
        .map(finding -> finding.suppresses(Spelling.closest(dotted, KEYS).orElse(dotted)));
  }

  private static Optional<Finding> checkValue(RuleContext context, String key, Setting setting) {
    if (setting.value().isBlank()) {
      // An empty value is also the way to unset one, or to leave a default open.
      boolean wrapped =
          context.settings().all().stream()
              .anyMatch(
                  it ->
                      it.value().isEmpty()
                          && it.key().matches(".*\\..*|true")
                          && !it.key().startsWith("mp."));
      boolean meant =
          key.equals(OASConfig.FILTER)
              && !context.code().implementations(UnusableHooks.PACKAGE + "OASFilter").isEmpty()
              && setting.rank() == Settings.FILE_RANK;
      return found(setting, key + " has no value.", "Put the value on the same line, after the =")
          .filter(any -> wrapped || meant);
    }
    return switch (key) {
      case OASConfig.SCAN_DISABLE, OASConfig.SCAN_BEANVALIDATION ->
          found(
                  setting,
                  key + " is " + quote(setting.value()) + ", which Liberty takes for false.",
                  "Write true or false, and nothing after it.")
              .filter(
                  any ->
                      !setting.isTrue()
                          && !setting.value().strip().matches("(?i)false|0|no|n|off"));
      case OASConfig.SCAN_CLASSES, OASConfig.SCAN_EXCLUDE_CLASSES ->
          checkNames(context.code(), key, setting, "class");
      case OASConfig.SCAN_PACKAGES, OASConfig.SCAN_EXCLUDE_PACKAGES ->
          checkNames(context.code(), key, setting, "package");
      default -> Optional.empty();
    };
  }

  private static Optional<Finding> checkNames(Code code, String key, Setting setting, String kind) {
    List<String> classes = code.classes().stream().map(type -> type.name().toString()).toList();
    Collection<String> own = kind.equals("class") ? classes : packages(classes);
    return setting.items().stream()
        .filter(
            name ->
                !Scanning.isPattern(setting)
                    && own.stream().noneMatch(it -> it.equals(name) || it.endsWith("." + name)))
        // To exclude what isn't there does no harm, unless something else was meant.
        .filter(
            name ->
                !key.contains("exclude")
                    || Spelling.closest(name.replaceFirst("\\.\\*+$", ""), own).isPresent())
        .filter(name -> !code.libraries().has(name))
        .findFirst()
        .flatMap(
            name ->
                found(
                    setting,
                    "%s names %s, but there is no such %s.".formatted(key, quote(name), kind),
                    Spelling.suggest(name, own, "Give the full name, or delete it.")))
        .map(it -> it.see("recipes/scanning.adoc#scan-settings").suppresses(key));
  }

  /** Parents too: a package in a setting stands for all that are below it. */
  private static Set<String> packages(List<String> classes) {
    Set<String> packages = new TreeSet<>();
    for (String name : classes) {
      for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
        packages.add(name.substring(0, dot));
      }
    }
    return packages;
  }

  private static Optional<Finding> checkSchema(Code code, Setting setting) {
    if (!setting.key().startsWith(OASConfig.SCHEMA_PREFIX) || setting.isExpression()) {
      return Optional.empty();
    }
    String name = setting.key().substring(OASConfig.SCHEMA_PREFIX.length());
    String type = name.replace("[]", "");
    boolean exists =
        code.find(type).isPresent()
            || type.matches(
                "(javax|jakarta|org\\.eclipse\\.microprofile|com\\.ibm)\\..*|byte|char|short|int|long|float|double|boolean")
            || ClassLoader.getPlatformClassLoader().getResource(type.replace('.', '/') + ".class")
                != null;
    List<String> own = code.classes().stream().map(it -> it.name().toString()).toList();
    // A library that the server shares between applications cannot be seen from here.
    if (!exists
        && (type.startsWith("java.")
            || !type.contains(".")
            || Spelling.closest(type, own).isPresent())) {
      return found(
          setting,
          quote(setting.key()) + " names no class.",
          "End the key in a class's full name.");
    }
    return found(
            setting,
            "The value of " + setting.key() + " is not JSON.",
            "Write it like {\"type\": \"string\"}")
        .filter(any -> Json.parse(setting.value()).isEmpty())
        .map(it -> it.suppresses(Topics.EMPTY));
  }

  private static Optional<Finding> found(Setting setting, String cause, String fix) {
    return Optional.of(
        Kind.WRONG_SETTING
            .at(setting.place(), cause, fix)
            .about(setting.place().spots().stream().map(Place.Spot::file).toList()));
  }
}
