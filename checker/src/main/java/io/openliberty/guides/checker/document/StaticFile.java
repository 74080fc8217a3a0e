package io.openliberty.guides.checker.document;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.War;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLParser;
import tools.jackson.dataformat.yaml.YAMLReadFeature;

/**
 * The project's {@code openapi.yaml}, {@code .yml} or {@code .json}.
 *
 * @param lines the line of each part, by its JSON pointer
 * @param written each single value as it is spelt, by its pointer
 * @param aliases the pointers of the values that are YAML aliases
 */
public record StaticFile(
    String file,
    Node root,
    Map<String, Integer> lines,
    Map<String, String> written,
    List<String> aliases,
    Optional<Problem> problem) {

  /** Liberty reads the first of these that exists. */
  private static final List<String> ENTRIES =
      List.of("META-INF/openapi.yaml", "META-INF/openapi.yml", "META-INF/openapi.json");

  public static final List<String> PLACES =
      Stream.of(Project.WEBAPP, Project.RESOURCES, Project.WEBAPP + "WEB-INF/classes/")
          .flatMap(directory -> ENTRIES.stream().map(directory::concat))
          .toList();

  /** Why the file is not one well-formed document. */
  public record Problem(int line, String text) {
    public static final String SECOND_DOCUMENT = "second document";
  }

  public static Optional<StaticFile> read(Project project, War war) {
    return ENTRIES.stream()
        .flatMap(
            entry ->
                war.find(entry).stream()
                    .map(it -> parse(project.sourceOf(it, entry), Disk.text(it))))
        .findFirst();
  }

  /** Stricter than Liberty, which drops a repeated key and a second document without a word. */
  public static StaticFile parse(String file, String text) {
    ObjectMapper mapper = file.endsWith(".json") ? JsonMapper.shared() : yaml();
    String content = text.replaceFirst("^\uFEFF", "");
    Map<String, Integer> lines = new HashMap<>();
    Map<String, String> written = new LinkedHashMap<>();
    List<String> aliases = new ArrayList<>();
    JsonNode root = MissingNode.getInstance();
    Problem problem = null;
    try (JsonParser parser =
        mapper.reader().with(StreamReadFeature.STRICT_DUPLICATE_DETECTION).createParser(content)) {
      while (parser.nextToken() != null) {
        String pointer = parser.streamReadContext().pathAsPointer().toString();
        lines.putIfAbsent(pointer, parser.currentTokenLocation().getLineNr());
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
          aliases.add(pointer);
        }
        if (parser.currentToken().isScalarValue()) {
          written.put(pointer, parser.getString());
        }
        if (parser.streamReadContext().inRoot()) {
          break;
        }
      }
      root =
          mapper.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(content);
      // A lone --- at the end starts a document with nothing in it.
      if (parser.nextToken() != null && parser.currentToken().isStructStart()) {
        problem = new Problem(parser.currentTokenLocation().getLineNr(), Problem.SECOND_DOCUMENT);
      }
    } catch (JacksonException e) {
      problem = problem(e);
    }
    return new StaticFile(
        file, Node.root(root), lines, written, aliases, Optional.ofNullable(problem));
  }

  private static ObjectMapper yaml() {
    LoadSettings anySize = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    return new YAMLMapper(
        YAMLFactory.builder()
            .loadSettings(anySize)
            .enable(YAMLReadFeature.EMPTY_STRING_AS_NULL)
            .build());
  }

  private static Problem problem(JacksonException failure) {
    if (failure.getCause() instanceof MarkedYamlEngineException yaml) {
      return new Problem(
          yaml.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0), yaml.getProblem());
    }
    int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNr();
    return new Problem(line, failure.getOriginalMessage().lines().findFirst().orElse(""));
  }

  public boolean has(String pointer) {
    return lines.containsKey(pointer);
  }

  public Place place(String pointer) {
    return Place.of(file, lines.getOrDefault(pointer, 0)).naming(root.at(pointer).toString());
  }
}
