package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.Scanning;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.project.Settings;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.OASConfig;
import org.eclipse.microprofile.openapi.OASFilter;

@RuleInfo(
    name = "wrong-setting",
    level = Level.HINT,
    otherLevelIf = "the document is then empty",
    summary = "An mp.openapi setting is unknown, or names something that doesn't exist.",
    explanation = "Liberty logs no warning.",
    needs = Needs.SERVER)
final class WrongSetting extends Rule {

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

  @Override
  void check() {
    for (String file : Settings.FILES) {
      if (Settings.parse(project.text(file)).isEmpty()) {
        report(project.place(file, "\\u"))
            .cause("A backslash starts a broken escape.")
            .fix("Write it twice: \\\\")
            .asMistake()
            .suppresses(Topics.FAILED_START, Topics.NO_DOCUMENT, OASConfig.FILTER);
      }
    }
    for (Setting setting : settings.all()) {
      Optional<String> key = KEYS.stream().filter(setting::isNamed).findFirst();
      if (key.isEmpty()) {
        checkKey(setting);
      } else if (settings.get(key.get()).equals(Optional.of(setting)) && !setting.isExpression()) {
        checkValue(key.get(), setting);
      }
    }
  }

  private void checkKey(Setting setting) {
    String key = setting.key();
    String dotted =
        key.matches("[A-Z\\d_]+|mp_\\w+") ? key.toLowerCase(Locale.ROOT).replace('_', '.') : key;
    Optional<String> meant = Spelling.closest(dotted, KEYS);
    boolean forOpenApi =
        dotted.matches("(?i)\\W*(mp|microprofile)\\W?open\\W?api.*")
            || (meant.isPresent() && dotted.matches("(?i)m.*"));
    // The project may read a setting of that name itself.
    if (forOpenApi
        && PREFIXES.stream().noneMatch(dotted::startsWith)
        && !code.any(it -> it.texts().contains(dotted))) {
      report(setting)
          .cause("No setting is named %s, so Liberty ignores it.", quote(key))
          .fix(
              Spelling.suggest(dotted, KEYS, "Delete it, or use one of " + String.join(", ", KEYS)))
          .suppresses(meant.orElse(dotted));
    }
  }

  private void checkValue(String key, Setting setting) {
    if (setting.value().isBlank()) {
      // An empty value is also the way to unset one, or to leave a default open.
      boolean wrapped =
          settings.all().stream()
              .anyMatch(it -> it.value().isEmpty() && it.key().matches("(?!mp\\.)(.*\\..*|true)"));
      boolean filterLost =
          key.equals(OASConfig.FILTER)
              && setting.rank() == Settings.FILE_RANK
              && !code.implementations(OASFilter.class.getName()).isEmpty();
      if (wrapped || filterLost) {
        report(setting)
            .cause("%s has no value.", key)
            .fix("Put the value on the same line, after the =");
      }
    } else if (key.endsWith("classes") || key.endsWith("packages")) {
      checkNames(key, setting, key.endsWith("classes") ? "class" : "package");
    } else if (key.contains(".scan.")
        && !setting.isTrue()
        && !setting.value().strip().matches("(?i)false|0|no|n|off")) {
      report(setting)
          .cause("%s is %s, which Liberty takes for false.", key, quote(setting.value()))
          .fix("Write true or false, and nothing after it.");
    }
  }

  private void checkNames(String key, Setting setting, String kind) {
    Collection<String> own = kind.equals("class") ? classNames() : packageNames();
    for (String name : Scanning.isPattern(setting) ? List.<String>of() : setting.items()) {
      // To exclude what isn't there does no harm, unless something else was meant.
      boolean matters =
          !key.contains("exclude")
              || Spelling.closest(name.replaceFirst("\\.\\*+$", ""), own).isPresent();
      if (matters
          && own.stream().noneMatch(it -> ("." + it).endsWith("." + name))
          && !code.libraries().has(name)) {
        report(setting)
            .cause("%s names %s, but there is no such %s.", key, quote(name), kind)
            .fix(Spelling.suggest(name, own, "Give the full name, or delete it."))
            .recipe("recipes/scanning.adoc#scan-settings")
            .suppresses(key);
        return;
      }
    }
  }

  private List<String> classNames() {
    return code.classes().stream().map(type -> type.name().toString()).toList();
  }

  /** Parents too: a package in a setting stands for all that are below it. */
  private Set<String> packageNames() {
    Set<String> packages = new TreeSet<>();
    for (String name : classNames()) {
      for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
        packages.add(name.substring(0, dot));
      }
    }
    return packages;
  }

  private FindingDraft report(Setting setting) {
    return report(setting.place())
        .about(setting.place().spots().stream().map(Place.Spot::file).toList());
  }
}
