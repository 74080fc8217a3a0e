package io.openliberty.guides.checker.project;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;

/** The settings of every source that is a file. The server's own environment cannot be seen. */
public record Settings(List<Setting> all) {
  private static final String NAME = "META-INF/microprofile-config.properties";
  public static final List<String> FILES =
      List.of(
          Project.RESOURCES + NAME,
          Project.WEBAPP + NAME,
          Project.WEBAPP + "WEB-INF/classes/" + NAME);

  public static final int FILE_RANK = 100;

  public static Settings read(Project project, List<Setting> ofServer) {
    List<Setting> all = new ArrayList<>(ofServer);
    for (String file : FILES.stream().filter(project::has).toList()) {
      all.addAll(fromFile(project, file, FILE_RANK));
    }
    Optional<String> profile = new Settings(all).get("mp.config.profile").map(Setting::value);
    profile.ifPresent(name -> all.addAll(ofProfile(project, name, all)));
    return new Settings(List.copyOf(all));
  }

  private static List<Setting> ofProfile(Project project, String profile, List<Setting> plain) {
    List<Setting> found = new ArrayList<>();
    String prefix = "%" + profile + ".";
    for (Setting setting : plain) {
      if (setting.key().startsWith(prefix)) {
        String key = setting.key().substring(prefix.length());
        found.add(new Setting(key, setting.value(), setting.place(), setting.rank() + 1));
      }
    }
    FILES.stream()
        .map(file -> file.replace(".properties", "-" + profile + ".properties"))
        .filter(project::has)
        .forEach(file -> found.addAll(fromFile(project, file, FILE_RANK + 2)));
    return found;
  }

  private static List<Setting> fromFile(Project project, String file, int rank) {
    Map<String, String> values = parse(Disk.text(project.built(file))).orElse(Map.of());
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
