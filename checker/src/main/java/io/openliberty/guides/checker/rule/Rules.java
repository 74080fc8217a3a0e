package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.message.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every rule. Their order here has no effect on what is found. */
public final class Rules {

  /** Rules that no longer exist, and that users' options and files may still name. */
  private static final List<String> RETIRED =
      List.of(
          "dropped-in-3.0",
          "impossible-schema",
          "merged-operations",
          "misspelt-tag",
          "old-keyword",
          "rejected-configuration");

  private Rules() {}

  static List<Rule> create() {
    return List.of(
        new BrokenReference(),
        new CompileError(),
        new DateFormat(),
        new DuplicateOperationId(),
        new FailedStart(),
        new FeatureOff(),
        new FileEncoding(),
        new ForeignAnnotation(),
        new IgnoredAnnotation(),
        new IncompleteSchema(),
        new InjectionInFilter(),
        new InvalidDocument(),
        new InvalidSchemaName(),
        new LeftOutOfScan(),
        new Leftover(),
        new LombokNotRun(),
        new MalformedFile(),
        new MisplacedFile(),
        new MissingBody(),
        new MissingName(),
        new MissingSchema(),
        new MissingSuccess(),
        new NamingStrategy(),
        new NoApplication(),
        new NoDocument(),
        new NoOperations(),
        new NotOpenApi(),
        new OtherApplication(),
        new PropertyName(),
        new SecondApplication(),
        new SecondFile(),
        new UndescribedUpload(),
        new UndocumentedResponse(),
        new UndocumentedSecurity(),
        new UndocumentedStatus(),
        new UnenforcedConstraint(),
        new UnenforcedSecurity(),
        new UnregisteredFilter(),
        new UnservedOperation(),
        new UnusableFilter(),
        new UnusedSecurityScheme(),
        new WrongBasePath(),
        new WrongClass(),
        new WrongExample(),
        new WrongMediaType(),
        new WrongNamespace(),
        new WrongParameter(),
        new WrongResponse(),
        new WrongSetting(),
        new WrongStatus(),
        new WrongType(),
        new YamlFeature());
  }

  /** Sorted by name. */
  public static List<RuleInfo> all() {
    return Stream.concat(create().stream().map(Rule::info), Stream.of(StaleAcceptance.INFO))
        .sorted(Comparator.comparing(RuleInfo::name))
        .toList();
  }

  public static Optional<RuleInfo> named(String name) {
    return all().stream().filter(rule -> rule.name().equals(name)).findFirst();
  }

  /** What to tell a user who gave this name, if no rule has ever had it. */
  public static Optional<String> objectionTo(String name) {
    List<String> names = all().stream().map(RuleInfo::name).toList();
    if (names.contains(name) || RETIRED.contains(name)) {
      return Optional.empty();
    }
    String advice = Spelling.suggest(name, names, "docs/checker-findings.adoc lists them.");
    return Optional.of("no finding is named %s. %s".formatted(quote(name), advice));
  }
}
