package io.openliberty.guides.checker.project;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Java file. It is read to tell whether it was compiled and to find line numbers; what it means
 * is taken from its classes.
 *
 * @param code its text, with spaces in place of comments and string literals
 */
public record JavaSource(String file, String code) {
  private static final Pattern PROSE =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\r\n]*+|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'\\\\?.'");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^\\s;]+)\\s*;");

  public static List<JavaSource> readAll(Project project) {
    Stream<String> generated =
        Disk.below(
                project.path(
                    project.output() + (project.isMaven() ? "generated-sources" : "generated")))
            .stream()
            .map(project::name);
    return Stream.concat(project.below("src/").stream(), generated)
        .filter(file -> file.endsWith(".java"))
        .map(file -> of(file, project.text(file)))
        .toList();
  }

  public static JavaSource of(String file, String text) {
    return new JavaSource(
        file, PROSE.matcher(text).replaceAll(prose -> prose.group().replaceAll("[^\r\n]", " ")));
  }

  public String simpleName() {
    return file.substring(file.lastIndexOf('/') + 1, file.length() - ".java".length());
  }

  /** By its package line, which javac prefers to its directory. */
  public String className() {
    Matcher declared = PACKAGE.matcher(code);
    return (declared.find() ? declared.group(1) + "." : "") + simpleName();
  }

  public boolean declaresItsClass() {
    return typeOffset(simpleName()) >= 0;
  }

  public Place type(String name) {
    return place(typeOffset(name));
  }

  public Place field(String type, String name) {
    return place(find("[\\w>\\]]\\s+" + Pattern.quote(name) + "\\s*[;=,)]", typeOffset(type), 0));
  }

  /** {@code overload} counts the methods of that name, from 0. */
  public Place method(String type, String name, int overload) {
    int offset = methodOffset(type, name, overload);
    // A record's accessors are not written out.
    return offset < 0 ? field(type, name) : place(offset);
  }

  public boolean declaresMethod(String type, String name) {
    return methodOffset(type, name, 0) >= 0;
  }

  private int methodOffset(String type, String name, int overload) {
    // The name comes first, since a search for fixed text is many times quicker.
    String quoted = Pattern.quote(name);
    String declaration =
        "%1$s(?<=[\\w>\\]]\\s{1,40}%1$s)(?<!(\\breturn|\\bnew|\\belse|->)\\s{1,40}%1$s)\\s*\\(";
    return find(declaration.formatted(quoted), typeOffset(type), overload);
  }

  private int typeOffset(String name) {
    return find(
        "%1$s(?<=\\b(class|interface|enum|record)\\s{1,40}%1$s)\\b".formatted(Pattern.quote(name)),
        0,
        0);
  }

  private int find(String pattern, int from, int skipped) {
    return Pattern.compile(pattern)
        .matcher(code)
        .region(Math.max(from, 0), code.length())
        .results()
        .skip(skipped)
        .findFirst()
        .map(found -> found.end() - 1)
        .orElse(-1);
  }

  private Place place(int offset) {
    return Place.of(file, offset < 0 ? 0 : Text.lineAt(code, offset));
  }
}
