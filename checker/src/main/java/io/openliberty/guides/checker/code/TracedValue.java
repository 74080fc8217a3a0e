package io.openliberty.guides.checker.code;

import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.BasicValue;

/** One thing that a value within a method may be. */
public sealed interface TracedValue {
  enum Simple implements TracedValue {
    UNKNOWN,
    NULL,
    JSON_MEDIA_TYPE,
    CONTENT_TYPE_HEADER,
    /** A string that holds JSON. */
    JSON_TEXT,
    /** A string that cannot be JSON. */
    PLAIN_TEXT
  }

  /** A number, or a constant of {@code Response.Status}. */
  record Constant(int value) implements TracedValue {}

  record Instance(Type type) implements TracedValue {}

  /** A {@code Response}, or its builder. */
  record Built(TracedValue status, TracedValue entity) implements TracedValue {}

  /** All that a value may be, in the form in which ASM's analyzer carries it. */
  final class Choices extends BasicValue {
    private final Set<TracedValue> all;

    Choices(Stream<? extends TracedValue> all) {
      // The analyzer takes two values of one type for the same.
      super(org.objectweb.asm.Type.getObjectType("choices"));
      this.all = all.collect(toCollection(LinkedHashSet::new));
    }

    static Set<TracedValue> of(BasicValue value) {
      return value instanceof Choices choices ? choices.all : Set.of(Simple.UNKNOWN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Choices choices && all.equals(choices.all);
    }

    @Override
    public int hashCode() {
      return all.hashCode();
    }
  }
}
