package io.openliberty.guides.checker.server;

import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.project.Disk;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Liberty's {@code messages.log}, in any of its formats. Messages are told apart by their codes,
 * which are the same in every language.
 *
 * @param header the lines with which Liberty begins the file
 */
public record ServerLog(Path file, String header, List<Message> messages) {
  public static final ServerLog NONE = new ServerLog(Path.of(""), "", List.of());

  private static final String LAUNCHED = "CWWKE0001I";
  private static final String APPLICATION_STARTING = "CWWKZ0018I";
  private static final String APPLICATION_STOPPED = "CWWKZ0009I";
  private static final String APPLICATION_UP = "CWWKZ000[13]I";
  private static final String APPLICATION_FAILED = "CWWKZ00(0[245]E|1[24][IW]|20I|21E)";
  private static final Pattern ENTRY = Pattern.compile("\\R(?=\\[[^\\]\r\n]*\\d:\\d\\d|\\{\")");
  private static final Pattern CODE =
      Pattern.compile(
          "(?:^| [AIWE] +|(?<= [IE] ).* (?=SRVE))((?:CWW|FFDC|SRVE)\\w{5,7})\\h?[:：]\\s*");
  private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d):(\\d\\d)[:.](\\d{3})");
  private static final Pattern ADDRESS = Pattern.compile("https?://\\S+/");

  public record Message(String code, String text, Instant time) {
    public String firstLine() {
      return text.lines().findFirst().orElse("");
    }

    public boolean names(String word) {
      String alone = "(?<![\\w.-])" + Pattern.quote(word) + "(?![\\w-]|\\.\\w)";
      return Pattern.compile(alone, Pattern.UNICODE_CASE).matcher(text).find();
    }
  }

  /** Reads back through the files that Liberty has set aside as full, up to the launch. */
  public static ServerLog read(Path file) {
    StringBuilder text = new StringBuilder(Disk.text(file));
    List<Path> older = new ArrayList<>(Disk.children(file.resolveSibling(".")));
    older.removeIf(other -> !Disk.name(other).matches("messages_.*\\.log"));
    while (text.indexOf(LAUNCHED) < 0 && text.indexOf("product = ") >= 0 && !older.isEmpty()) {
      text.insert(0, Disk.text(older.remove(older.size() - 1)));
    }
    return parse(file, text.toString(), Disk.modified(file));
  }

  /**
   * Dates are written in the server's language and zone. So a message's time is worked out from the
   * clock alone: it lies as far before the file's last change as before the last message.
   */
  public static ServerLog parse(Path file, String text, Instant modified) {
    String[] entries = ENTRY.split(text);
    Duration end = clock(entries.length == 0 ? "" : entries[entries.length - 1]);
    List<Message> messages = new ArrayList<>();
    for (String entry : entries) {
      String plain = Stream.of("CWW", "FFDC", "SRVE").anyMatch(entry::contains) ? plain(entry) : "";
      Matcher code = CODE.matcher(plain);
      if (code.find()) {
        Duration age = end.minus(clock(entry));
        // Threads write slightly out of order; more than that means that midnight has passed.
        age = age.toMinutes() < 0 ? age.plusDays(1) : age;
        messages.add(
            new Message(code.group(1), plain.substring(code.end()).strip(), modified.minus(age)));
      }
    }
    return new ServerLog(file, entries.length == 0 ? "" : plain(entries[0]), messages);
  }

  /**
   * The names of a JSON entry's properties can be configured, so the message is found by its look.
   */
  private static String plain(String entry) {
    if (!entry.startsWith("{")) {
      return entry;
    }
    return Json.parse(entry.lines().findFirst().orElse("")).stream()
        .flatMap(JsonNode::valueStream)
        .map(Json::text)
        .filter(value -> CODE.matcher(value).lookingAt() || value.contains("product = "))
        .findFirst()
        .orElse("");
  }

  private static Duration clock(String entry) {
    Matcher time = TIME.matcher(entry);
    return time.find()
        ? Duration.parse(
            "PT%sH%sM%s.%sS".formatted(time.group(1), time.group(2), time.group(3), time.group(4)))
        : Duration.ZERO;
  }

  public boolean exists() {
    return !messages.isEmpty();
  }

  public List<Message> all(String codes) {
    Pattern wanted = Pattern.compile(codes);
    return messages.stream().filter(message -> wanted.matcher(message.code).matches()).toList();
  }

  public Optional<Message> last(String codes) {
    return all(codes).stream().reduce((earlier, later) -> later);
  }

  /** The last that names an application or a port. */
  public Optional<Message> last(String codes, String name) {
    return all(codes).stream().filter(it -> it.names(name)).reduce((earlier, later) -> later);
  }

  private boolean lastIs(String code, String otherCodes) {
    return last(code + "|" + otherCodes).filter(message -> message.code.matches(code)).isPresent();
  }

  /** A line of the header, such as {@code server.config.dir}. */
  public Optional<String> header(String name) {
    Matcher line = Pattern.compile("(?m)^" + Pattern.quote(name) + " = (.+)$").matcher(header);
    return line.find() ? Optional.of(line.group(1).strip()) : Optional.empty();
  }

  public Optional<ProcessHandle> process() {
    return header("process")
        .filter(process -> process.matches("\\d{1,18}@.*"))
        .flatMap(process -> ProcessHandle.of(Long.parseLong(process.split("@")[0])));
  }

  /** Whether the server has said that it stopped. One that was killed says nothing. */
  public boolean saysStopped() {
    return lastIs("CWWKE0036I", LAUNCHED);
  }

  /** Whether the server, its features or an application are on their way up. */
  public boolean isStarting() {
    return lastIs(LAUNCHED, "CWWKF0011I")
        || lastIs("CWWKF0007I", "CWWKF0008I")
        || lastIs("CWWKG0016I", "CWWKG001[78]I|CWWKG00\\d\\dE")
        || lastIs(APPLICATION_STARTING, APPLICATION_UP + "|" + APPLICATION_FAILED);
  }

  public Optional<Message> lastStart() {
    return last(APPLICATION_STARTING);
  }

  /** The stop of an application, if nothing has started since. A reload begins with one. */
  public Optional<Message> lastStop() {
    return last(APPLICATION_STOPPED + "|CWWKT0017I|CWWKT0016I|" + APPLICATION_STARTING)
        .filter(message -> message.code.matches(APPLICATION_STOPPED + "|CWWKT0017I"));
  }

  public boolean isRunning(String application) {
    return last(APPLICATION_UP + "|" + APPLICATION_STOPPED, application)
        .filter(message -> message.code.matches(APPLICATION_UP))
        .isPresent();
  }

  public Optional<Message> failure() {
    return lastIs(APPLICATION_FAILED, APPLICATION_UP)
        ? last("CWWKZ000[24]E").or(() -> last(APPLICATION_FAILED))
        : Optional.empty();
  }

  /** Leaves out what was said about earlier versions of the application. */
  public ServerLog sinceLastStart() {
    int start = lastStart().map(messages::lastIndexOf).orElse(0);
    return new ServerLog(file, header, messages.subList(start, messages.size()));
  }

  /** Leaves out what was said about other applications. */
  public ServerLog about(String application) {
    List<Message> kept = new ArrayList<>();
    List<Message> unnamed = new ArrayList<>();
    for (Message message : messages) {
      // These name no application, but the message that follows them does.
      if (message.code.matches("CWWKO165[01][EW]|CWWKO1687W|FFDC.*")) {
        unnamed.add(message);
      } else if (message.code.matches("CWWKO166[01][IE]")) {
        unnamed.add(message);
        kept.addAll(message.names(application) ? unnamed : List.of());
        unnamed.clear();
      } else if (!message.code.startsWith("CWWKZ") || message.names(application)) {
        kept.add(message);
      }
    }
    return new ServerLog(file, header, kept);
  }

  /** The addresses of the web applications, Liberty's own among them. */
  public List<URI> addresses() {
    Set<String> available = new LinkedHashSet<>();
    for (Message message : all("CWWKT001[67]I")) {
      Matcher address = ADDRESS.matcher(message.text);
      if (address.find() && message.code.equals("CWWKT0016I")) {
        available.add(address.group());
      } else if (address.find(0)) {
        available.remove(address.group());
      }
    }
    return available.stream().flatMap(address -> Server.address(address).stream()).toList();
  }

  /** Whether a web application is at exactly this path. */
  public boolean serves(String path) {
    return addresses().stream().anyMatch(it -> PathTemplate.tidy(it.getPath()).equals(path));
  }

  public boolean listensOn(int port) {
    return last("CWWKO0219I", String.valueOf(port)).isPresent();
  }

  /** The complaint that the port is taken, unless the server has got it since. */
  public Optional<Message> portTaken() {
    return last("CWWKO0221E").filter(taken -> ports(taken).noneMatch(this::listensOn));
  }

  private static Stream<Integer> ports(Message message) {
    return Pattern.compile("(?<![\\w.])\\d{2,5}\\b(?!\\.\\d)")
        .matcher(message.text)
        .results()
        .map(found -> Integer.valueOf(found.group()));
  }

  /** In lower case, with versions. Empty if they are not known. */
  public Set<String> features() {
    Set<String> features = new TreeSet<>();
    for (Message message : all("CWWKF001[23]I")) {
      String list = message.text.replaceAll("(?s).*\\[|].*", "").toLowerCase(Locale.ROOT);
      List<String> named = List.of(list.split(",\\s*"));
      if (message.code.equals("CWWKF0012I")) {
        features.addAll(named);
      } else {
        named.forEach(features::remove);
      }
    }
    return features;
  }

  public boolean hasFeature(String pattern) {
    return features().stream().anyMatch(feature -> feature.matches(pattern));
  }
}
