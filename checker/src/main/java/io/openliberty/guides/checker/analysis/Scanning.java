package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.project.Settings;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.ClassInfo;

/** Which classes Liberty reads annotations from, by the {@code mp.openapi.scan} settings. */
public record Scanning(Settings settings) {
  public Optional<Setting> turnedOff() {
    return settings.known(OASConfig.SCAN_DISABLE).filter(Setting::isTrue);
  }

  /** In doubt, it doesn't. */
  public boolean reads(ClassInfo type) {
    boolean unknown =
        settings.get(OASConfig.SCAN_DISABLE).filter(Setting::isExpression).isPresent();
    return !unknown && turnedOff().isEmpty() && leavingOut(type).isEmpty();
  }

  /** The setting that keeps Liberty from a class. A class counts for more than its package. */
  public Optional<Setting> leavingOut(ClassInfo type) {
    String name = type.name().toString();
    String inPackage = Objects.requireNonNullElse(type.name().packagePrefix(), "");
    if (match(OASConfig.SCAN_EXCLUDE_CLASSES, name) >= 0) {
      return settings.known(OASConfig.SCAN_EXCLUDE_CLASSES);
    }
    if (match(OASConfig.SCAN_CLASSES, name) >= 0) {
      return Optional.empty();
    }
    int included = match(OASConfig.SCAN_PACKAGES, inPackage);
    int excluded = match(OASConfig.SCAN_EXCLUDE_PACKAGES, inPackage);
    if (excluded >= 0 && excluded >= included) {
      return settings.known(OASConfig.SCAN_EXCLUDE_PACKAGES);
    }
    return included >= 0
        ? Optional.empty()
        : settings.known(OASConfig.SCAN_PACKAGES).or(() -> settings.known(OASConfig.SCAN_CLASSES));
  }

  public static boolean isPattern(Setting setting) {
    return setting.value().startsWith("^") || setting.value().endsWith("$");
  }

  /** The length of the setting's longest item that takes in the name, or -1. */
  private int match(String key, String name) {
    Optional<Setting> setting = settings.known(key);
    if (setting.filter(Scanning::isPattern).isPresent()) {
      try {
        Matcher found = Pattern.compile(setting.get().value()).matcher(name);
        return found.find() ? found.group().length() : -1;
      } catch (PatternSyntaxException e) {
        return -1;
      }
    }
    return setting.stream()
        .flatMap(it -> it.items().stream())
        .filter(
            item -> name.equals(item) || name.startsWith(item + ".") || name.endsWith("." + item))
        .mapToInt(String::length)
        .max()
        .orElse(-1);
  }
}
