package io.openliberty.guides.checker.code;

import static java.util.stream.Collectors.toCollection;

import io.openliberty.guides.checker.code.TracedValue.Choices;
import io.openliberty.guides.checker.document.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.jandex.ArrayType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Follows a method's values to its result, also through the project's own helpers. Runs nothing.
 */
final class ResponseTracer {
  private static final Set<TracedValue> UNKNOWN = Set.of(TracedValue.Simple.UNKNOWN);

  /** The results of helpers that are worth following. */
  private static final Pattern TRACED =
      Pattern.compile("java\\.lang\\.String|.*\\.ws\\.rs\\.core\\.Response\\b.*");

  private static final int DEEPEST = 8;

  private final Code code;
  private final Map<Call, Set<TracedValue>> results = new HashMap<>();
  private int depth;

  /** The arguments start with the receiver, if there is one. */
  private record Call(
      String owner, String name, String descriptor, List<Set<TracedValue>> arguments) {}

  ResponseTracer(Code code) {
    this.code = code;
  }

  /** Arguments that are left out are unknown. */
  Set<TracedValue> result(MethodInfo method, List<Set<TracedValue>> arguments) {
    String owner = method.declaringClass().name().toString('/');
    return follow(new Call(owner, method.name(), method.descriptor(), arguments));
  }

  private Set<TracedValue> follow(Call call) {
    Optional<MethodNode> body =
        code.own(call.owner.replace('/', '.'))
            .flatMap(file -> file.body(call.name, call.descriptor));
    if (body.isEmpty() || body.get().instructions.size() == 0 || depth >= DEEPEST) {
      return UNKNOWN;
    }
    // A method that calls itself meets this first entry.
    if (results.putIfAbsent(call, UNKNOWN) == null
        && !ResponseApi.changesABuilderInPlace(body.get())) {
      depth++;
      results.put(call, analyze(call, body.get()));
      depth--;
    }
    return results.getOrDefault(call, UNKNOWN);
  }

  private Set<TracedValue> analyze(Call call, MethodNode body) {
    try {
      Frame<BasicValue>[] frames =
          new Analyzer<>(new Reader(call.arguments)).analyze(call.owner, body);
      return IntStream.range(0, frames.length)
          .filter(
              at -> frames[at] != null && body.instructions.get(at).getOpcode() == Opcodes.ARETURN)
          .mapToObj(at -> frames[at].getStack(frames[at].getStackSize() - 1))
          .flatMap(value -> Choices.of(value).stream())
          .collect(toCollection(LinkedHashSet::new));
    } catch (AnalyzerException e) {
      return UNKNOWN;
    }
  }

  private Stream<TracedValue> invoke(Call call, boolean isStatic, boolean dispatched) {
    String result = ResponseApi.resultOf(call.descriptor);
    if (ResponseApi.isResponse(call.owner) && isStatic) {
      return ResponseApi.start(call.name, call.arguments);
    }
    if (ResponseApi.isBuilder(call.owner) && !isStatic) {
      return ResponseApi.change(call.name, call.arguments);
    }
    if (ResponseApi.isStatus(call.owner) && call.name.matches("getStatusCode|fromStatusCode")) {
      return call.arguments.get(0).stream();
    }
    if (result.equals("java/lang/String") && TracedStrings.isSerializer(call.owner, call.name)) {
      return Stream.of(TracedValue.Simple.JSON_TEXT);
    }
    if (JsonTypes.isWrapper(call.owner.replace('/', '.'))) {
      return unwrap(call);
    }
    Optional<MethodInfo> method =
        code.hierarchy(ClassType.create(call.owner.replace('/', '.'))).stream()
            .flatMap(it -> declared(it.info(), call.name, call.descriptor).stream())
            .findFirst();
    if (method.isPresent() && TRACED.matcher(method.get().returnType().toString()).matches()) {
      boolean certain = !dispatched || !isOverridden(method.get());
      return (certain ? result(method.get(), call.arguments) : UNKNOWN).stream();
    }
    TracedValue declared = instance(org.objectweb.asm.Type.getReturnType(call.descriptor));
    return Stream.of(method.map(it -> instance(it.returnType())).orElse(declared));
  }

  /** An Optional or a future only passes a value on, and so stands for that value. */
  private static Stream<TracedValue> unwrap(Call call) {
    List<Set<TracedValue>> arguments = call.arguments;
    return switch (call.name) {
      case "completedFuture",
          "completedStage",
          "supplyAsync",
          "orElseThrow",
          "toCompletableFuture" ->
          arguments.get(0).stream();
      case "map", "thenApply", "thenApplyAsync", "thenCompose", "handle" ->
          arguments.get(1).stream();
      case "orElse", "orElseGet", "exceptionally" ->
          Stream.concat(arguments.get(0).stream(), arguments.get(1).stream());
      default -> UNKNOWN.stream();
    };
  }

  private static Optional<MethodInfo> declared(ClassInfo type, String name, String descriptor) {
    return type.methods().stream()
        .filter(it -> it.name().equals(name) && it.descriptor().equals(descriptor))
        .findFirst();
  }

  boolean isOverridden(MethodInfo method) {
    return code.implementations(method.declaringClass().name().toString()).stream()
        .flatMap(it -> code.hierarchy(it).stream())
        .filter(it -> code.isA(it, method.declaringClass().name().toString()))
        .anyMatch(it -> declared(it, method.name(), method.descriptor()).isPresent());
  }

  /** A type variable could be anything, and what a wrapper holds is not followed. */
  private static TracedValue instance(Type type) {
    boolean named =
        List.of(Type.Kind.CLASS, Type.Kind.PARAMETERIZED_TYPE, Type.Kind.ARRAY)
            .contains(type.kind());
    return named && !JsonTypes.isWrapper(type.name().toString())
        ? new TracedValue.Instance(Code.resolve(type, Map.of()))
        : TracedValue.Simple.UNKNOWN;
  }

  private static TracedValue instance(org.objectweb.asm.Type type) {
    return type.getSort() == org.objectweb.asm.Type.OBJECT
        ? instance(ClassType.create(type.getClassName()))
        : TracedValue.Simple.UNKNOWN;
  }

  private static BasicValue only(TracedValue known) {
    return new Choices(Stream.of(known));
  }

  /** Tells ASM's analyzer what each instruction gives. */
  private final class Reader extends BasicInterpreter {
    private final List<Set<TracedValue>> arguments;
    private int next;

    Reader(List<Set<TracedValue>> arguments) {
      super(Opcodes.ASM9);
      this.arguments = arguments;
    }

    @Override
    public BasicValue newParameterValue(
        boolean ofInstance, int local, org.objectweb.asm.Type type) {
      Set<TracedValue> given = next < arguments.size() ? arguments.get(next) : UNKNOWN;
      next++;
      if (type.getSize() == 2) {
        return newValue(type);
      }
      return given.equals(UNKNOWN) ? only(instance(type)) : new Choices(given.stream());
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode step) throws AnalyzerException {
      if (step instanceof IntInsnNode number) {
        return only(new TracedValue.Constant(number.operand));
      }
      if (step instanceof LdcInsnNode constant && constant.cst instanceof String text) {
        return only(
            Json.isJson(text) ? TracedValue.Simple.JSON_MEDIA_TYPE : TracedStrings.constant(text));
      }
      if (step instanceof FieldInsnNode field && field.desc.startsWith("L")) {
        return only(field(field));
      }
      if (step instanceof TypeInsnNode created) {
        return only(instance(org.objectweb.asm.Type.getObjectType(created.desc)));
      }
      return step.getOpcode() == Opcodes.ACONST_NULL
          ? only(TracedValue.Simple.NULL)
          : super.newOperation(step);
    }

    private TracedValue field(FieldInsnNode field) {
      if (ResponseApi.isStatus(field.owner)) {
        return ResponseApi.status(field.name);
      }
      if (field.owner.endsWith("/MediaType") && field.name.equals("APPLICATION_JSON_TYPE")) {
        return TracedValue.Simple.JSON_MEDIA_TYPE;
      }
      return code.find(field.owner.replace('/', '.'))
          .map(it -> it.field(field.name))
          .map(it -> instance(it.type()))
          .orElse(TracedValue.Simple.UNKNOWN);
    }

    @Override
    public BasicValue unaryOperation(AbstractInsnNode step, BasicValue value)
        throws AnalyzerException {
      if (step instanceof FieldInsnNode field
          && step.getOpcode() == Opcodes.GETFIELD
          && field.desc.startsWith("L")) {
        return only(field(field));
      }
      if (step instanceof TypeInsnNode array && step.getOpcode() == Opcodes.ANEWARRAY) {
        return only(instance(ArrayType.create(ClassType.create(array.desc.replace('/', '.')), 1)));
      }
      if (step instanceof TypeInsnNode cast && step.getOpcode() == Opcodes.CHECKCAST) {
        TracedValue narrowed = instance(org.objectweb.asm.Type.getObjectType(cast.desc));
        return new Choices(
            Choices.of(value).stream().map(it -> it instanceof TracedValue.Built ? it : narrowed));
      }
      return super.unaryOperation(step, value);
    }

    @Override
    public BasicValue naryOperation(AbstractInsnNode step, List<? extends BasicValue> values)
        throws AnalyzerException {
      BasicValue plain = super.naryOperation(step, values);
      List<Set<TracedValue>> given = values.stream().map(Choices::of).toList();
      if (step instanceof MethodInsnNode call && plain != null && plain.getSize() == 1) {
        boolean isStatic = step.getOpcode() == Opcodes.INVOKESTATIC;
        return new Choices(
            invoke(
                new Call(call.owner, call.name, call.desc, given),
                isStatic,
                !isStatic && step.getOpcode() != Opcodes.INVOKESPECIAL));
      }
      if (step instanceof InvokeDynamicInsnNode join
          && join.name.equals("makeConcatWithConstants")) {
        return only(TracedStrings.startingWith((String) join.bsmArgs[0]));
      }
      if (step instanceof InvokeDynamicInsnNode lambda
          && lambda.bsm.getOwner().endsWith("/LambdaMetafactory")
          && lambda.bsmArgs[1] instanceof Handle body) {
        // A function stands for the responses that it gives.
        int missing =
            org.objectweb.asm.Type.getArgumentCount(body.getDesc())
                + (body.getTag() == Opcodes.H_INVOKESTATIC ? 0 : 1)
                - given.size();
        List<Set<TracedValue>> all =
            Stream.concat(
                    given.stream(), Collections.nCopies(Math.max(0, missing), UNKNOWN).stream())
                .toList();
        return new Choices(
            invoke(
                    new Call(body.getOwner(), body.getName(), body.getDesc(), all),
                    body.getTag() == Opcodes.H_INVOKESTATIC,
                    !body.getName().startsWith("lambda$"))
                .map(it -> it instanceof TracedValue.Built ? it : TracedValue.Simple.UNKNOWN));
      }
      return plain;
    }

    @Override
    public BasicValue merge(BasicValue one, BasicValue other) {
      return one instanceof Choices || other instanceof Choices
          ? new Choices(Stream.concat(Choices.of(one).stream(), Choices.of(other).stream()))
          : super.merge(one, other);
    }
  }
}
