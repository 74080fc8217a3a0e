package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.WEB_XML;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.stream.Stream;

/** Right code of many styles. A false alarm is the checker's worst fault. */
final class SoundCases {
  static final String MAPPING =
      """
      <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
        <servlet><servlet-name>com.example.shop.ShopApplication</servlet-name></servlet>
        <servlet-mapping>
          <servlet-name>com.example.shop.ShopApplication</servlet-name>
          <url-pattern>/api/*</url-pattern>
        </servlet-mapping>
      </web-app>
      """;

  static final String WHOLE =
      """
      openapi: 3.0.3
      info: {title: Shop, version: '1'}
      servers:
        - url: %s
      paths:
        /books: {get: {responses: {200: {description: The books., content: {application/json: {schema: {type: object}}}}}}}
        /books/{id}:
          parameters:
            - {name: id, in: path, required: true, schema: {type: string}, example: 7}
          get:
            responses:
              200:
                description: The book.
                content:
                  application/json:
                    schema:
                      required: [title, secret]
                      properties:
                        title: {type: string}
                        secret: {type: string, writeOnly: true}
      """;

  private SoundCases() {}

  static Stream<Case> all() {
    return Stream.of(files(), resources(), models()).flatMap(List::stream);
  }

  private static List<Case> files() {
    String off = "mp.openapi.scan.disable=true";
    return List.of(
        sound("the sample", p -> {}),
        sound(
            "a base path in servers",
            p -> p.append(SETTINGS, off).write(YAML, WHOLE.formatted("/store/api"))),
        sound(
            "a retired filter beside a whole file",
            p -> p.write(SETTINGS, off).write(YAML, WHOLE.formatted("/store/api"))),
        sound(
            "a proxy's base path",
            p -> p.append(SETTINGS, off).write(YAML, WHOLE.formatted("https://shop.example/v2"))),
        sound(
            "only an info, which the filter replaces",
            p -> p.write(YAML, "openapi: 3.0.3\ninfo:\n  title: Mine\n  version: 1.0.0\n")),
        sound("only comments", p -> p.write(YAML, "# Later\n")),
        sound(
            "Windows' habits",
            p ->
                p.write(SETTINGS, "\uFEFF# Settings\r\n" + p.read(SETTINGS))
                    .delete(YAML)
                    .write(YAML.replace("yaml", "yml"), "\uFEFFtags:\r\n  - name: Hôtes\r\n")),
        sound(
            "other documents and settings",
            p ->
                p.write("openapi.yaml", WHOLE.formatted("/"))
                    .write("src/main/resources/supplier.yaml", WHOLE.formatted("/"))
                    .append(
                        SETTINGS,
                        "%test.mp.openapi.scan.disable=true\nmp.openapi.scan.exclude.packages=org.other")),
        sound(
            "a resource left out on purpose",
            p ->
                p.demo("@GET @Operation(summary = \"Mine\") public int get() { return 1; }")
                    .append(SETTINGS, "mp.openapi.scan.exclude.classes=com.example.shop.Demo")),
        sound("web.xml beside the annotation", p -> p.write(WEB_XML, MAPPING)),
        sound(
            "a servlet's and Liberty's paths",
            p ->
                p.java(
                        "Ping",
                        "@jakarta.servlet.annotation.WebServlet(\"/ping/*\") public class Ping extends jakarta.servlet.http.HttpServlet {}")
                    .append(
                        YAML,
                        "  /ping/now: {get: {responses: {200: {description: Pong.}}}}\n  /health: {get: {responses: {200: {description: Up.}}}}")));
  }

  private static List<Case> resources() {
    return List.of(
        sound(
            "a response that is still undescribed",
            p ->
                p.demo("@GET @APIResponse(responseCode = \"200\") public int get() { return 1; }")),
        sound(
            "inherited, generic and located resources",
            p ->
                p.java(
                        "Base",
                        """
                    public abstract class Base<T> {
                      abstract T one();
                      @GET @Path("{id: \\\\d{1,9}}") @Operation(summary = "One")
                      public T get(@Parameter(example = "1") @PathParam("id") int id) { return one(); }
                    }""")
                    .demo(
                        """
                    public static class Part { @GET @Operation(summary = "A part") public int get(@MatrixParam("size") int size) { return 1; } }
                    Book one() { return new Book("Emma", null); }
                    @Path("part") public Part part() { return new Part(); }
                    @GET @Path("hidden") @Operation(hidden = true, summary = "Mine") public void hidden() {}
                    """)
                    .replace(DEMO, "class Demo", "class Demo extends Base<Book>")),
        sound(
            "an interface's annotations, and a client's",
            p ->
                p.java(
                        "Api",
                        "public interface Api { @GET @Operation(summary = \"Count\") int get(); }")
                    .java(
                        "Client",
                        "@Path(\"far\") public interface Client { @GET @Operation(summary = \"Far away\") String get(); }")
                    .demo("public int get() { return 1; }")
                    .replace(DEMO, "class Demo", "class Demo implements Api")),
        sound(
            "a secured route, and beans of parameters",
            p ->
                p.java(
                        "ShopApplication",
                        "@SecurityScheme(securitySchemeName = \"token\", type = SecuritySchemeType.HTTP, scheme = \"bearer\") @ApplicationPath(\"api\") public class ShopApplication extends Application {}")
                    .demo(
                        """
                    public static class Paging { @QueryParam("limit") @DefaultValue("5") @Parameter(example = "9") int limit; }
                    @GET @SecurityRequirement(name = "token")
                    public Response get(@BeanParam Paging paging, @Parameter(example = "a,b") @QueryParam("tags") List<String> tags) { return Response.status(401).build(); }
                    """)));
  }

  private static List<Case> models() {
    return List.of(
        sound(
            "a subclass, which is flattened",
            p ->
                p.demo(
                    """
                public static class Animal { public String name = "Tit"; }
                public static class Bird extends Animal { public int wings; }
                @GET public Bird get() { return new Bird(); }
                """)),
        sound(
            "members of many kinds",
            p ->
                JsonCases.sends(
                    p,
                    """
                public record Page<T>(List<T> items, Optional<Page<T>> next) {}
                public enum Size { SMALL }
                public Page<Book> page = new Page<>(List.of(new Book("Emma", null)), Optional.empty());
                public Map<String, Size[]> sizes = Map.of("a", new Size[] {Size.SMALL});
                public OffsetDateTime when = OffsetDateTime.now();
                public Duration took = Duration.ofMillis(1500);
                public UUID id = UUID.randomUUID();
                @JsonbProperty("full_name") public String name = "";
                @JsonbTransient public String secret = "";
                @Schema(hidden = true) public String internal = "";
                @JsonbDateFormat("dd.MM.yyyy") @Schema(format = "dd.MM.yyyy") public LocalDate day = LocalDate.now();
                @JsonbNumberFormat("#0.00") @Schema(type = SchemaType.STRING) public double price;
                @Schema(examples = "12", nullable = true) private String code;
                public String getCode() { return code; }
                private boolean open;
                public boolean isOpen() { return open; }
                """)),
        sound(
            "JSON written by hand",
            p ->
                p.demo(
                    """
                @GET @APIResponse(responseCode = "200", description = "All.", content = @Content(schema = @Schema(implementation = Shelf.class)))
                public StreamingOutput get() { return out -> out.write("{\\"books\\": []}".getBytes()); }
                @GET @Path("text") @APIResponse(responseCode = "200", description = "One.", content = @Content(schema = @Schema(implementation = Book.class)))
                public String text() { return "{\\"title\\": \\"Emma\\"}"; }
                """)));
  }
}
