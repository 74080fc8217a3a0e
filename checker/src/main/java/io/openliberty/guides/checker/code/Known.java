package io.openliberty.guides.checker.code;

import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.BasicValue;

/** One thing that a value within a method may be. */
sealed interface Known {
  enum Simple implements Known {
    UNKNOWN,
    NULL,
    JSON_MEDIA_TYPE
  }

  /** A number, or a constant of {@code Response.Status}. */
  record Constant(int value) implements Known {}

  record Instance(Type type) implements Known {}

  /** A {@code Response}, or its builder. */
  record Built(Known status, Known entity) implements Known {}

  /** All that a value may be, in the form in which ASM's analyzer carries it. */
  final class Choices extends BasicValue {
    private final Set<Known> all;

    Choices(Stream<? extends Known> all) {
      // The analyzer takes two values of one type for the same.
      super(org.objectweb.asm.Type.getObjectType("choices"));
      this.all = all.collect(toCollection(LinkedHashSet::new));
    }

    static Set<Known> of(BasicValue value) {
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
