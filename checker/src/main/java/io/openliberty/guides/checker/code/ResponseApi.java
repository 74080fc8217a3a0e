package io.openliberty.guides.checker.code;

import static io.openliberty.guides.checker.code.TracedValue.Simple.NULL;
import static io.openliberty.guides.checker.code.TracedValue.Simple.UNKNOWN;

import io.openliberty.guides.checker.code.TracedValue.Built;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What the methods of {@code Response} and of its builder do with a status and an entity. */
final class ResponseApi {
  private static final Map<String, Integer> FACTORIES =
      Map.ofEntries(
          Map.entry("ok", 200),
          Map.entry("created", 201),
          Map.entry("accepted", 202),
          Map.entry("noContent", 204),
          Map.entry("seeOther", 303),
          Map.entry("notModified", 304),
          Map.entry("temporaryRedirect", 307),
          Map.entry("notAcceptable", 406),
          Map.entry("serverError", 500));

  private ResponseApi() {}

  static boolean isResponse(String type) {
    return type.endsWith("/ws/rs/core/Response");
  }

  static boolean isBuilder(String type) {
    return type.endsWith("/ws/rs/core/Response$ResponseBuilder");
  }

  static boolean isStatus(String type) {
    return type.endsWith("/ws/rs/core/Response$Status")
        || type.endsWith("/ws/rs/core/Response$StatusType");
  }

  static TracedValue status(String constant) {
    return Stream.of(Response.Status.values())
        .filter(it -> it.name().equals(constant))
        .<TracedValue>map(it -> new TracedValue.Constant(it.getStatusCode()))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** A static method of {@code Response}. */
  static Stream<TracedValue> start(String method, List<Set<TracedValue>> arguments) {
    if (method.equals("status")) {
      return arguments.get(0).stream().map(status -> built(status, NULL));
    }
    Integer status = FACTORIES.get(method);
    if (status == null) {
      return Stream.of(UNKNOWN);
    }
    Set<TracedValue> entities =
        method.matches("ok|accepted") && !arguments.isEmpty() ? arguments.get(0) : Set.of(NULL);
    boolean json = arguments.size() < 2 || isJson(arguments.get(1));
    return entities.stream()
        .map(it -> built(new TracedValue.Constant(status), json ? it : UNKNOWN));
  }

  /** A method of the builder, which is the first argument. */
  static Stream<TracedValue> change(String method, List<Set<TracedValue>> arguments) {
    return arguments.get(0).stream()
        .flatMap(
            it ->
                it instanceof Built built ? change(built, method, arguments) : Stream.of(UNKNOWN));
  }

  private static Stream<TracedValue> change(
      Built before, String method, List<Set<TracedValue>> arguments) {
    boolean setsType =
        method.equals("type")
            || (method.equals("header")
                && arguments.get(1).contains(TracedValue.Simple.CONTENT_TYPE_HEADER));
    boolean otherMedia =
        (setsType && !isJson(arguments.get(arguments.size() - 1))) || method.equals("variant");
    return switch (method) {
      case "status" -> arguments.get(1).stream().map(it -> built(it, before.entity()));
      // An entity that was written in another media type stays unknown.
      case "entity" ->
          arguments.get(1).stream()
              .map(it -> before.entity() == UNKNOWN ? before : built(before.status(), it));
      default -> Stream.of(otherMedia ? built(before.status(), UNKNOWN) : before);
    };
  }

  private static boolean isJson(Set<TracedValue> mediaTypes) {
    return mediaTypes.equals(Set.of(TracedValue.Simple.JSON_MEDIA_TYPE));
  }

  /** One within another would let a loop go on for ever. */
  private static TracedValue built(TracedValue status, TracedValue entity) {
    return new Built(
        status instanceof TracedValue.Constant ? status : UNKNOWN,
        entity instanceof Built ? UNKNOWN : entity);
  }

  /** The analyzer follows values, so it would miss a change that is made through a second name. */
  static boolean changesABuilderInPlace(MethodNode method) {
    boolean changes = false;
    boolean dropsOne = false;
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof InvokeDynamicInsnNode lambda && takesBuilder(lambda.desc)) {
        return true;
      }
      if (step instanceof MethodInsnNode call) {
        String result = resultOf(call.desc);
        if (takesBuilder(call.desc) && !isBuilder(result) && !isResponse(result)) {
          return true;
        }
        changes |=
            takesBuilder(call.desc)
                || (isBuilder(call.owner) && call.name.matches("status|entity|type"));
        dropsOne |= isBuilder(result) && step.getNext().getOpcode() == Opcodes.POP;
      }
    }
    return changes && dropsOne;
  }

  private static boolean takesBuilder(String descriptor) {
    return Stream.of(org.objectweb.asm.Type.getArgumentTypes(descriptor))
        .anyMatch(it -> isBuilder(it.getInternalName()));
  }

  static String resultOf(String descriptor) {
    return org.objectweb.asm.Type.getReturnType(descriptor).getInternalName();
  }
}
