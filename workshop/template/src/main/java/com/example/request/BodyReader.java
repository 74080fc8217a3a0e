package com.example.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.errors.Failures;
import com.example.errors.InvalidValues;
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
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Lets JSON-B read one body, and collects the problems of its values. */
final class BodyReader {

  static final Jsonb JSONB = JsonbBuilder.create();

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
    if (ValueRules.isVast(value)) {
      report(value, "is too large");
      throw new InvalidValues(problems);
    }
    values++;
    hasMismatch = hasMismatch || !ValueRules.fits(value);
    if (value.json() instanceof JsonObject object) {
      if (++objects > 100_000) {
        throw new BadRequestException("The body has more than 100000 objects.");
      }
      hasReadOnly = hasReadOnly || value.children().count() < object.size();
      for (Schema schema : value.schemas()) {
        if (schema.getRequired() != null) {
          schema.getRequired().forEach(name -> require(value.child(name)));
        }
      }
    }
  }

  private void require(BodyValue property) {
    // A merge patch has only the properties that change.
    if (property.isReadOnly() || context.getMediaType().getSubtype().startsWith("merge-patch")) {
      return;
    } else if (property.json() == null) {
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

  private void compare(BodyValue value, JsonValue written) {
    if (!ValueRules.fits(value)) {
      ValueRules.whyChanged(value, value.findIn(written)).ifPresent(why -> report(value, why));
    }
  }

  private BadRequestException explain(BodyValue body, Exception failure) {
    Optional<String> rule = Failures.rule(failure);
    // A constructor's rule can be about several properties.
    if (Failures.causes(failure).noneMatch(InvocationTargetException.class::isInstance)) {
      BodyValue culprit = values > 50_000 ? body : locate(body);
      if (culprit != body || !ValueRules.fits(body) && rule.isEmpty()) {
        report(culprit, rule.orElseGet(() -> ValueRules.whyUnreadable(culprit)));
      }
    }
    body.walk(
        value -> {
          if (!(value.json() instanceof JsonString)) { // A string may be meant for an adapter.
            compare(value, null);
          }
        });
    if (!problems.isEmpty()) {
      return new InvalidValues(problems);
    }
    // The fault can be the model's, such as a class that JSON-B cannot create.
    String reason = "JSON-B cannot read a body: %.500s".formatted(failure.getMessage());
    Logger.getLogger(BodyReader.class.getName()).info(reason.replaceAll("\\p{Cntrl}", " "));
    return new BadRequestException(rule.orElse("The service cannot read this body."));
  }

  /** A binary search for the first value with which JSON-B fails as it does on the whole body. */
  private BodyValue locate(BodyValue body) {
    List<BodyValue> inOrder = new ArrayList<>();
    body.walk(inOrder::add);
    String failure = failureUpTo(inOrder.size(), body);
    int low = 0;
    int high = inOrder.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (failureUpTo(middle, body).equals(failure)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    BodyValue found = inOrder.get(low);
    // Given [1] in place of a date, JSON-B fails at the 1, but the array is the problem.
    return found != body && ValueRules.isScalar(found.parent()) ? found.parent() : found;
  }

  /** How JSON-B fails if the body ends after this many values. */
  private String failureUpTo(int last, BodyValue body) {
    var count = new AtomicInteger();
    try {
      bind(body.text(value -> count.incrementAndGet() <= last || isDiscriminator(value)));
      return "none";
    } catch (IOException | RuntimeException failure) {
      return Failures.causes(failure).reduce((outer, inner) -> inner).orElseThrow().toString();
    }
  }

  private static boolean isDiscriminator(BodyValue value) {
    var types = value.parent().keyword(Schema::getDiscriminator);
    return types != null && value.key().equals(types.getPropertyName());
  }

  private Object bind(String text) throws IOException {
    context.setInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)));
    return context.proceed();
  }

  private void report(BodyValue value, String problem) {
    if (value.parent() == null) {
      throw new BadRequestException("The body " + problem + ".");
    } else if (problems.size() < 20) {
      problems.putIfAbsent(value.path(), problem);
    }
  }
}
