package com.example.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.errors.ErrorMapper;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbException;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;

/** Stops the values of one body that JSON-B would silently change, and lets it read the rest. */
final class BodyReader {

  static final Jsonb JSONB = JsonbBuilder.create();

  private final Map<String, String> problems = new TreeMap<>();
  private final ArrayList<Runnable> trials = new ArrayList<>(); // To run only if JSON-B fails.
  private final ReaderInterceptorContext context;
  private final Jsonb jsonb;
  private int objects;

  BodyReader(ReaderInterceptorContext context, Jsonb jsonb) {
    this.context = context;
    this.jsonb = jsonb;
  }

  Object read(JsonValue json, String text) {
    JsonValue kept = check(json, JavaType.ANY.resolve(context.getGenericType()), () -> "");
    if (!problems.isEmpty()) {
      throw ErrorMapper.invalid(problems);
    }
    String sent = kept == json ? text : kept.toString(); // Rewriting loses the sign of -0.0.
    context.setInputStream(new ByteArrayInputStream(sent.getBytes(UTF_8)));
    try {
      return context.proceed();
    } catch (IOException | RuntimeException failure) {
      // The fault can be the model's, such as a class that JSON-B cannot create.
      String reason = "%.500s".formatted(failure.getMessage()).replaceAll("\\p{Cntrl}", " ");
      System.getLogger("JSON-B").log(System.Logger.Level.INFO, "Cannot read a body: " + reason);
      trials.stream().limit(20_000).forEach(Runnable::run);
      String error = ErrorMapper.ownMessage(failure, "The service cannot read this body.");
      throw problems.isEmpty() ? new BadRequestException(error) : ErrorMapper.invalid(problems);
    }
  }

  /** Checks a value and those inside it, and returns it without read-only properties. */
  private JsonValue check(JsonValue json, JavaType declared, Supplier<String> path) {
    if (isVast(json, declared, path)) {
      report(path, "is too large");
      throw ErrorMapper.invalid(problems);
    }
    JavaType type = declared.subtypeFor(json);
    JavaType container = type.isContainerFor(json) ? type : JavaType.ANY;
    JsonValue kept = json instanceof JsonObject it ? checkObject(it, container, path) : json;
    if (json instanceof JsonArray array) {
      var items = BodyCheck.JSON.createArrayBuilder();
      for (int index = 0; index < array.size(); index++) {
        String step = "[" + index + "]";
        items.add(check(array.get(index), container.item(), () -> path.get() + step));
      }
      kept = items.build();
    }
    if (!type.equals(container) && problems.size() < 20) {
      tryAlone(json, type, path);
    }
    return kept.equals(json) ? json : kept; // An equal copy would only fill the heap.
  }

  private JsonValue checkObject(JsonObject object, JavaType type, Supplier<String> path) {
    if (++objects > 100_000 || object.keySet().stream().anyMatch(name -> name.length() > 1000)) {
      throw new BadRequestException("The body has more than 100000 objects, or a very long name.");
    }
    var kept = BodyCheck.JSON.createObjectBuilder();
    for (String name : object.keySet()) {
      var named = Property.of(type).values().stream().filter(it -> it.name.equals(name)).toList();
      if (named.stream().noneMatch(property -> property.readOnly)) {
        var types = named.stream().map(property -> property.type).filter(it -> it != JavaType.ANY);
        JavaType inner = types.findAny().orElse(type.item());
        Supplier<String> place = () -> path.get() + "." + name;
        JsonValue value = check(object.get(name), inner, place);
        kept.add(name, value);
        if (type.isModel() && !inner.isModel() && !inner.item().isModel()) {
          trials.add(() -> tryInModel(Map.of(name, value), type, place));
        }
      }
    }
    boolean mergePatch = context.getMediaType().getSubtype().startsWith("merge-patch");
    for (Property property : Property.of(type).values()) {
      JsonValue value = object.get(property.name);
      boolean missing = value == null || value == JsonValue.NULL && !property.nullable;
      if (missing && property.required && !property.readOnly && !mergePatch) {
        report(() -> path.get() + "." + property.name, "is required");
      }
    }
    return kept.build();
  }

  /** JSON-B can take minutes over a long number, and repeats bad text for each level above it. */
  private static boolean isVast(JsonValue json, JavaType type, Supplier<String> path) {
    if (json instanceof JsonString it && it.getString().length() > 1100) {
      return it.getString().length() > 200_000 && path.get().split("\\.").length > 20
          || type.raw() != String.class && it.getString().matches("(?s)[-+.\\p{Nd}]{1100}.*");
    }
    return json instanceof JsonNumber it && Math.abs((long) it.bigDecimalValue().scale()) > 400;
  }

  /** Lets JSON-B read one value and write it back, to see whether it changes. */
  private void tryAlone(JsonValue json, JavaType type, Supplier<String> path) {
    Class<?> raw = type.raw();
    try {
      Object read = json == JsonValue.NULL ? null : jsonb.fromJson(json.toString(), raw);
      boolean fits = raw.isPrimitive() ? read != null : read == null || raw.isInstance(read);
      if (!fits || isChanged(json, read)) {
        report(path, type.expectation(jsonb::toJson));
      }
    } catch (JsonbException e) {
      report(path, ErrorMapper.ownMessage(e, type.expectation(jsonb::toJson)));
    }
  }

  private boolean isChanged(JsonValue sent, Object read) {
    JsonValue written = JSONB.fromJson(jsonb.toJson(read), JsonValue.class);
    if (sent instanceof JsonNumber number && written instanceof JsonNumber kept) {
      boolean rounds = read instanceof Float || read.getClass().getName().endsWith("Double");
      return !rounds && number.bigDecimalValue().compareTo(kept.bigDecimalValue()) != 0;
    } else if (read instanceof Character || read instanceof UUID) {
      return !sent.toString().equalsIgnoreCase(written.toString());
    }
    return sent.getValueType() != written.getValueType();
  }

  /** Lets JSON-B read a model with one property, which runs its adapter, format and setter. */
  private void tryInModel(Map<String, JsonValue> property, JavaType model, Supplier<String> path) {
    try {
      jsonb.fromJson(JSONB.toJson(property), model.raw());
    } catch (JsonbException e) {
      // Do not blame the property if the model cannot be created, or its constructor throws.
      if (e.getCause() != null && !(e.getCause() instanceof ReflectiveOperationException)) {
        report(path, ErrorMapper.ownMessage(e, "cannot be read"));
      }
    }
  }

  private void report(Supplier<String> path, String problem) {
    if (problems.isEmpty() && path.get().isEmpty()) {
      throw new BadRequestException("The body " + problem + ".");
    } else if (problems.size() < 20) {
      problems.put(path.get().replaceFirst("^\\.", ""), problem);
    }
  }
}
