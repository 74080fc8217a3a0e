package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.YAML;

import io.openliberty.guides.checker.project.Disk;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Right code in styles that this repository doesn't use, and right code that looks wrong. */
final class StyleCases {
  private static final String RENAMED =
      "@com.fasterxml.jackson.annotation.JsonProperty(\"full_name\") public String name = \"Ada\";";

  private StyleCases() {}

  static Stream<Case> all() {
    return Stream.of(lookAlikes(), models(), resources()).flatMap(List::stream);
  }

  private static List<Case> lookAlikes() {
    return List.of(
        sound(
            "a mail address in a private domain",
            p ->
                JsonCases.sends(
                    p,
                    "@Schema(format = \"email\", examples = \"ann@acme.example\") public String mail = \"ann@acme.test\";")),
        sound(
            "members that travel one way",
            p ->
                JsonCases.sends(
                        p,
                        """
            private long id = 7; private String password = "secret";
            public long getId() { return id; } @JsonbTransient public void setId(long id) { this.id = id; }
            @JsonbTransient public String getPassword() { return password; } public void setPassword(String it) { password = it; }
            """)
                    .replace(
                        DEMO,
                        "@GET",
                        "@PUT @Consumes(\"application/json\") public Item put(Item item) { return item; } @GET")),
        sound(
            "a class that only describes a body",
            p ->
                p.demo(
                    "static class Shape { @Schema(required = true) String name; } @GET "
                        + ResponseCases.sending("Shape")
                        + "public jakarta.json.JsonObject get() { return jakarta.json.Json.createObjectBuilder().add(\"name\", \"Fair\").build(); }")),
        sound(
            "an ideographic space in a text",
            p ->
                p.replace(
                    YAML,
                    "What the shop has.",
                    "|\n      What the shop has.\n      \u3000再起動すると空になります。")),
        sound(
            "a pattern that is right in UTC",
            p ->
                JsonCases.sends(
                    p,
                    "@JsonbDateFormat(\"yyyy-MM-dd'T'HH:mm:ss.SSSX\") public Instant made = Instant.now();")),
        sound(
            "a test in a stray folder",
            p ->
                p.write(
                    "src/main/test/java/PingIT.java",
                    "import jakarta.ws.rs.client.ClientBuilder;\nclass PingIT { @Test void ping() {} }")));
  }

  private static List<Case> models() {
    return List.of(
        sound(
            "a polymorphic body, and a generic one",
            p ->
                p.demo(
                    """
            @JsonbTypeInfo(key = "kind", value = @JsonbSubtype(alias = "cat", type = Cat.class)) @Schema(oneOf = Cat.class) public interface Pet {}
            public static class Cat implements Pet { public int lives; }
            public static class Page<T> { public List<T> items = List.of(); }
            public static class Books extends Page<Book> {}
            @GET PET public Response pet() { return Response.ok(new Cat()).build(); }
            @GET @Path("page") PAGE public Response page() { return Response.ok(new Page<Book>()).build(); }
            """
                        .replace("PET", ResponseCases.sending("Pet"))
                        .replace("PAGE", ResponseCases.sending("Books")))),
        sound(
            "Lombok",
            p ->
                p.demo(
                    """
            @lombok.Data @lombok.Builder @lombok.NoArgsConstructor @lombok.AllArgsConstructor
            public static class Item { @Schema(required = true) private String name; private boolean open; private List<Book> books; private Instant at; }
            @GET ITEM public Response get() { return Response.ok(Item.builder().name("a").build()).build(); }
            @PUT @Consumes("application/json") public Item put(Item item) { return item; }
            """
                        .replace("ITEM", ResponseCases.sending("Item")))),
        sound(
            "Jackson's provider",
            p ->
                withJackson(
                    JsonCases.sends(
                            p,
                            RENAMED
                                + " @com.fasterxml.jackson.annotation.JsonIgnore public int secret;")
                        .replace(BOOK, ", Instant lastSold", "")
                        .replace(BOOKS, ", Instant.EPOCH", ""))),
        sound(
            "an adapter that only reads leniently",
            p ->
                JsonCases.sends(p, "public Size size = Size.BIG;")
                    .java(
                        "Size",
                        """
            @JsonbTypeAdapter(Size.Lenient.class) public enum Size { BIG;
              public static class Lenient implements jakarta.json.bind.adapter.JsonbAdapter<Size, String> {
                public String adaptToJson(Size it) { return it.name(); }
                public Size adaptFromJson(String text) { return valueOf(text.toUpperCase(Locale.ROOT)); }
              }
            }""")));
  }

  private static List<Case> resources() {
    return List.of(
        sound(
            "a generic base class behind an interface",
            p ->
                p.java(
                        "Crud",
                        """
                public interface Crud<T> {
                  @GET BOOK @APIResponse(responseCode = "404", description = "None.") Response read();
                  @POST @Consumes("application/json") @APIResponse(responseCode = "201", description = "Made.") Response add(T item);
                }"""
                            .replace("BOOK", ResponseCases.sending("Book")))
                    .java(
                        "Base",
                        """
                public abstract class Base<T> implements Crud<T> {
                  abstract Optional<T> find();
                  protected Response made() { return Response.accepted().build(); }
                  public Response read() { return find().map(Response::ok).orElse(Response.status(404)).build(); }
                  public Response add(T item) { return made(); }
                }""")
                    .demo(
                        "Optional<Book> find() { return Optional.of(new Book(\"Emma\", null)); } protected Response made() { return Response.status(201).build(); }")
                    .replace(DEMO, "class Demo", "class Demo extends Base<Book>")),
        sound(
            "a sub-resource that a subclass stands in for",
            p ->
                p.demo(
                    """
            public static class Part { @PUT @APIResponse(responseCode = "201", description = "Made.") public Response put() { return Response.ok().build(); } }
            public static class NewPart extends Part { public Response put() { return Response.status(201).build(); } }
            @Path("part") public Part part() { return new NewPart(); }
            """)),
        sound(
            "providers that judge requests",
            p ->
                p.java(
                    "Judge",
                    """
            @Provider public class Judge implements ReaderInterceptor, jakarta.ws.rs.container.ContainerRequestFilter {
              public void filter(jakarta.ws.rs.container.ContainerRequestContext it) {
                if (it.getHeaderString("Bad") != null) it.abortWith(Response.status(400).build());
              }
              public Object aroundReadFrom(ReaderInterceptorContext it) throws java.io.IOException {
                it.setInputStream(new java.io.ByteArrayInputStream(it.getInputStream().readAllBytes()));
                return it.proceed();
              }
            }""")));
  }

  /** Copies Jackson 2 and its provider from the tests' class path into the war. */
  private static void withJackson(Sources project) {
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (jar.contains("fasterxml")) {
        project.write(
            "src/main/webapp/WEB-INF/lib/" + Path.of(jar).getFileName(), Disk.bytes(Path.of(jar)));
      }
    }
    project.java(
        "Mapper",
        "@Provider @Produces(\"application/json\") public class Mapper extends com.fasterxml.jackson.jakarta.rs.json.JacksonJsonProvider {}");
  }
}
