package com.example.request;

import static com.example.request.BodyValue.typeOf;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.errors.Failures;
import com.example.errors.InvalidValues;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/**
 * Lets JSON-B read one body. Before that, it checks for what JSON-B would choke on. Afterwards, it
 * compares each value that misses its schema with the model, or explains why JSON-B failed.
 */
final class BodyReader {

  static final Jsonb JSONB = JsonbBuilder.create();

  private static final Pattern MANY_DIGITS = Pattern.compile("[-+.\\p{Nd}]{1100}");
  private static final Pattern LARGE_EXPONENT = Pattern.compile("[-+.\\d]+[eE][-+]?\\p{Nd}{4,}");

  private final Map<String, String> problems = new TreeMap<>();
  private final ReaderInterceptorContext context;
  private boolean hasReadOnly;
  private boolean hasMismatch;
  private int values;
  private int objects;

  BodyReader(ReaderInterceptorContext context) {
    this.context = context;
  }

  Object read(BodyValue body, String text, Jsonb jsonb) {
    body.walk(this::check);
    Object model;
    try {
      model = bind(hasReadOnly ? body.text(value -> true) : text);
    } catch (IOException | RuntimeException failure) {
      throw explain(body, failure);
    }
    if (hasMismatch) {
      JsonValue written = writeBack(model, jsonb);
      body.walk(value -> compare(value, written));
    }
    if (!problems.isEmpty()) {
      throw new InvalidValues(problems);
    }
    return model;
  }

  private void check(BodyValue value) {
    values++;
    objects += value.json() instanceof JsonObject ? 1 : 0;
    if (objects > 100_000) {
      throw new BadRequestException("The body has more than 100000 objects.");
    } else if (isVast(value)) {
      report(value, "is too large");
      throw new InvalidValues(problems);
    }
    hasMismatch = hasMismatch || !value.fits();
    if (value.json() instanceof JsonObject object) {
      hasReadOnly |= value.children().count() < object.size();
      for (Schema schema : value.schemas()) {
        Stream.ofNullable(schema.getRequired())
            .flatMap(List::stream)
            .map(value::child)
            .forEach(this::require);
      }
    }
  }

  /** JSON-B can take minutes over a long number, and repeats bad text for each level above it. */
  private static boolean isVast(BodyValue value) {
    if (value.json() instanceof JsonString string) {
      String text = string.getString();
      return (long) text.length() * value.depth() > 20_000_000
          || !value.allows(SchemaType.STRING) && MANY_DIGITS.matcher(text).lookingAt()
          || !value.fits() && value.isPrimitive() && LARGE_EXPONENT.matcher(text).matches();
    }
    return value.json() instanceof JsonNumber it
        && Math.abs((long) it.bigDecimalValue().scale()) > 400;
  }

  private void require(BodyValue property) {
    // A merge patch has only the properties that change.
    if (property.isReadOnly() || context.getMediaType().getSubtype().startsWith("merge-patch")) {
      return;
    }
    if (property.json() == null) {
      report(property, "is required");
    } else if (property.json() == JsonValue.NULL && !property.allows(SchemaType.NULL)) {
      report(property, "must not be null");
    }
  }

  /** The model as JSON. For very many objects it is null, since defaults could fill the heap. */
  private JsonValue writeBack(Object model, Jsonb jsonb) {
    try {
      return objects > 20_000 ? null : JSONB.fromJson(jsonb.toJson(model), JsonValue.class);
    } catch (RuntimeException e) {
      return null;
    }
  }

  /** The schema is wrong where there is an adapter, so what the model holds has the last word. */
  private void compare(BodyValue value, JsonValue written) {
    if (value.fits()) {
      return;
    }
    JsonValue held = value.findIn(written);
    if (held == null || held == JsonValue.NULL) {
      if (value.isPrimitive()) {
        report(value, "must be " + value.expected());
      }
    } else if (typeOf(held) != typeOf(value.json())) {
      report(value, "must be " + BodyValue.withArticle(typeOf(held)));
    } else if (isChanged(value, held)) {
      boolean unknown = value.schemas().isEmpty();
      report(value, unknown ? "has a fraction, or is too large" : "must be " + value.expected());
    }
  }

  /** A string may be meant for an adapter, which only a model could tell. */
  private void checkWithoutModel(BodyValue value) {
    if (!(value.json() instanceof JsonString)) {
      compare(value, null);
    }
  }

  private static boolean isChanged(BodyValue value, JsonValue held) {
    if (value.json() instanceof JsonNumber sent && held instanceof JsonNumber kept) {
      boolean differs = kept.bigDecimalValue().compareTo(sent.bigDecimalValue()) != 0;
      // Without a schema, a difference can also be the work of a setter.
      boolean cut = kept.isIntegral() && kept.intValue() == sent.intValue();
      return differs && (cut || !value.schemas().isEmpty());
    }
    return held instanceof JsonString
        && value.allows(SchemaType.STRING)
        && !held.equals(value.json());
  }

  private BadRequestException explain(BodyValue body, Exception failure) {
    Optional<String> rule = Failures.rule(failure);
    // A constructor's rule can be about several properties.
    if (Failures.causes(failure).noneMatch(InvocationTargetException.class::isInstance)) {
      BodyValue culprit = values > 50_000 ? body : locate(body);
      if (culprit != body || !body.fits() && rule.isEmpty()) {
        report(culprit, rule.orElseGet(() -> whyUnreadable(culprit)));
      }
    }
    body.walk(this::checkWithoutModel);
    if (!problems.isEmpty()) {
      return new InvalidValues(problems);
    }
    // The fault can be the model's, such as a class that JSON-B cannot create.
    String reason = "JSON-B cannot read a body: %.500s".formatted(failure.getMessage());
    Logger.getLogger(BodyReader.class.getName()).info(reason.replaceAll("\\p{Cntrl}", " "));
    return new BadRequestException(rule.orElse("The service cannot read this body."));
  }

  /** A binary search for the first value with which JSON-B fails as it did on the whole body. */
  private BodyValue locate(BodyValue body) {
    List<BodyValue> inOrder = new ArrayList<>();
    body.walk(inOrder::add);
    String cause = causeOfFailure(body.text(it -> true));
    int low = 0;
    int high = inOrder.size();
    while (low < high) {
      int middle = (low + high) / 2;
      var count = new AtomicInteger();
      String start = body.text(it -> count.incrementAndGet() <= middle || it.isDiscriminator());
      if (causeOfFailure(start).equals(cause)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    BodyValue found = low < inOrder.size() ? inOrder.get(low) : body;
    // Given [1] in place of a date, JSON-B fails at the 1, but the array is the problem.
    return found != body && found.parent().isScalar() ? found.parent() : found;
  }

  private String causeOfFailure(String text) {
    try {
      bind(text);
      return "none";
    } catch (IOException | RuntimeException failure) {
      return Failures.root(failure).toString();
    }
  }

  private static String whyUnreadable(BodyValue value) {
    var types = value.keyword(Schema::getDiscriminator);
    if (types != null && types.getMapping() != null) {
      return "must be an object whose '%s' is one of %s"
          .formatted(types.getPropertyName(), types.getMapping().keySet());
    } else if (value.json() == JsonValue.NULL) {
      return "must not be null";
    } else if (value.json() instanceof JsonString && value.fits()) {
      boolean formatted = value.keyword(Schema::getFormat) != null;
      return formatted ? "cannot be read as " + value.expected() : "cannot be read";
    }
    // The document calls a YearMonth, say, an object, though JSON-B reads it from a string.
    boolean unsure = value.json() instanceof JsonString && value.allows(SchemaType.OBJECT);
    return unsure || value.fits() || value.schemas().isEmpty()
        ? "cannot be read"
        : "must be " + value.expected();
  }

  private Object bind(String text) throws IOException {
    context.setInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)));
    return context.proceed();
  }

  private void report(BodyValue value, String problem) {
    if (value.parent() == null) {
      throw new BadRequestException("The body " + problem + ".");
    }
    if (problems.size() < 20) {
      problems.putIfAbsent(value.path(), problem);
    }
  }
}
