package io.openliberty.guides.checker.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A path with variables, as Jakarta REST or OpenAPI writes it: {@code /systems/{id: \d+}}. */
public record PathTemplate(String text) {
  /** A variable's regular expression may have braces of its own. */
  private static final Pattern VARIABLE =
      Pattern.compile("\\{\\s*([^\\s:{}]+)\\s*(:(?:[^{}]|\\{[^{}]*})*)?}");

  private static final Pattern SLASHES = Pattern.compile("//+");
  private static final Pattern END = Pattern.compile("/\\*?$");

  public PathTemplate {
    text = tidy(text);
  }

  /** With a slash at its start and none at its end, so that paths can be joined. */
  public static String tidy(String path) {
    return END.matcher(SLASHES.matcher("/" + path).replaceAll("/")).replaceFirst("");
  }

  public PathTemplate then(String more) {
    return new PathTemplate(text + "/" + more);
  }

  /** As a document spells it. */
  public String plain() {
    return VARIABLE.matcher(text).replaceAll("{$1}");
  }

  /** The same for paths that differ only in their variables' names. */
  public String shape() {
    return VARIABLE.matcher(text).replaceAll("{}");
  }

  /** Whether requests for that path could arrive here. In doubt, they could. */
  public boolean covers(PathTemplate path) {
    StringBuilder pattern = new StringBuilder();
    Matcher variable = VARIABLE.matcher(text);
    int end = 0;
    while (variable.find()) {
      boolean takesSlashes =
          variable.group(2) != null && variable.group(2).matches(".*([./]|\\\\S).*");
      pattern.append(Pattern.quote(text.substring(end, variable.start())));
      pattern.append(takesSlashes ? ".*" : "[^/]+");
      end = variable.end();
    }
    pattern.append(Pattern.quote(text.substring(end)));
    Pattern whole = Pattern.compile(pattern.toString());
    return whole.matcher(path.shape()).matches() || whole.matcher(path.shape() + "/").matches();
  }
}
