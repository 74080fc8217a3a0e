package io.openliberty.guides.checker.rule;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Describes a rule. The page of findings and SARIF's rules are generated from this. */
@Retention(RetentionPolicy.RUNTIME)
public @interface RuleInfo {

  /** Users have it in {@code --ignore} and {@code accepted-findings.yaml}, so it never changes. */
  String name();

  Level level();

  /** When a finding has the other level, as a clause that follows "if". */
  String otherLevelIf() default "";

  /** What is wrong, in one sentence. */
  String summary();

  /** Why it happens, or why it matters. */
  String explanation();

  /** The section below {@code docs/} that shows the right way. */
  String recipe() default "";

  Needs needs() default Needs.DOCUMENT;
}
