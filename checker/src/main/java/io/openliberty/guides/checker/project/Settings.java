package io.openliberty.guides.checker.project;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The settings of every source that is a file. The server's own environment cannot be seen. */
public record Settings(List<Setting> all) {
  private static final String NAME = "META-INF/microprofile-config.properties";
  public static final List<String> FILES =
      List.of(
          Project.RESOURCES + NAME,
          Project.WEBAPP + NAME,
          Project.WEBAPP + "WEB-INF/classes/" + NAME);

  public static final int FILE_RANK = 100;

  public static Settings read(Project project, War war, List<Setting> ofServer) {
    List<Setting> all = new ArrayList<>(ofServer);
    all.addAll(fromFiles(project, war, NAME, FILE_RANK));
    Optional<String> profile = new Settings(all).get("mp.config.profile").map(Setting::value);
    profile.ifPresent(name -> all.addAll(ofProfile(project, war, name, all)));
    return new Settings(List.copyOf(all));
  }

  private static List<Setting> ofProfile(
      Project project, War war, String profile, List<Setting> plain) {
    List<Setting> found = new ArrayList<>();
    String prefix = "%" + profile + ".";
    for (Setting setting : plain) {
      if (setting.key().startsWith(prefix)) {
        String key = setting.key().substring(prefix.length());
        found.add(new Setting(key, setting.value(), setting.place(), setting.rank() + 1));
      }
    }
    String name = NAME.replace(".properties", "-" + profile + ".properties");
    found.addAll(fromFiles(project, war, name, FILE_RANK + 2));
    return found;
  }

  private static List<Setting> fromFiles(Project project, War war, String name, int rank) {
    return Stream.concat(
            war.find(name).stream(),
            war.libraries().stream().map(it -> it.resolve(name)).filter(Files::exists))
        .flatMap(it -> fromFile(project, project.sourceOf(it, name), Disk.text(it), rank).stream())
        .toList();
  }

  private static List<Setting> fromFile(Project project, String file, String text, int rank) {
    Map<String, String> values = parse(text).orElse(Map.of());
    String ordinal = values.getOrDefault("config_ordinal", "").strip();
    int ownRank = ordinal.matches("\\d{1,9}") ? Integer.parseInt(ordinal) : rank;
    return values.entrySet().stream()
        .map(
            it ->
                new Setting(it.getKey(), it.getValue(), project.place(file, it.getKey()), ownRank))
        .toList();
  }

  /** Empty if a backslash starts a broken escape. */
  public static Optional<Map<String, String>> parse(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
    Map<String, String> values = new TreeMap<>();
    properties.forEach((key, value) -> values.put(key.toString(), value.toString()));
    return Optional.of(values);
  }

  /** The one that Liberty goes by. */
  public Optional<Setting> get(String key) {
    return all.stream()
        .filter(setting -> setting.isNamed(key))
        .max(Comparator.comparingInt(Setting::rank));
  }

  /** The same, unless its value is empty or not known. */
  public Optional<Setting> known(String key) {
    return get(key).filter(setting -> !setting.isExpression() && !setting.value().isBlank());
  }
}
