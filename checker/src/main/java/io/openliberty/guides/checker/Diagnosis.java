package io.openliberty.guides.checker;

import io.openliberty.guides.checker.check.BasePath;
import io.openliberty.guides.checker.check.BrokenReferences;
import io.openliberty.guides.checker.check.DateFormats;
import io.openliberty.guides.checker.check.DroppedIn30;
import io.openliberty.guides.checker.check.DuplicateOperationIds;
import io.openliberty.guides.checker.check.Encodings;
import io.openliberty.guides.checker.check.FailedStart;
import io.openliberty.guides.checker.check.FeatureOff;
import io.openliberty.guides.checker.check.ForeignAnnotations;
import io.openliberty.guides.checker.check.IgnoredAnnotations;
import io.openliberty.guides.checker.check.ImpossibleSchemas;
import io.openliberty.guides.checker.check.MalformedStaticFile;
import io.openliberty.guides.checker.check.MemberNames;
import io.openliberty.guides.checker.check.MergedOperations;
import io.openliberty.guides.checker.check.MisplacedFiles;
import io.openliberty.guides.checker.check.MissingBody;
import io.openliberty.guides.checker.check.MissingSuccess;
import io.openliberty.guides.checker.check.MisspeltTags;
import io.openliberty.guides.checker.check.NamelessAnnotations;
import io.openliberty.guides.checker.check.NamingStrategy;
import io.openliberty.guides.checker.check.NoApplication;
import io.openliberty.guides.checker.check.NoDocument;
import io.openliberty.guides.checker.check.NoOperations;
import io.openliberty.guides.checker.check.OldKeywords;
import io.openliberty.guides.checker.check.OtherApplications;
import io.openliberty.guides.checker.check.RejectedConfiguration;
import io.openliberty.guides.checker.check.ScanSettings;
import io.openliberty.guides.checker.check.SchemaNames;
import io.openliberty.guides.checker.check.SecondApplication;
import io.openliberty.guides.checker.check.ServersForNothing;
import io.openliberty.guides.checker.check.StaleClasses;
import io.openliberty.guides.checker.check.UnenforcedConstraints;
import io.openliberty.guides.checker.check.UnenforcedRoles;
import io.openliberty.guides.checker.check.UnknownKeys;
import io.openliberty.guides.checker.check.UnregisteredHooks;
import io.openliberty.guides.checker.check.UnservedOperations;
import io.openliberty.guides.checker.check.UnusableHooks;
import io.openliberty.guides.checker.check.UnusedSecurity;
import io.openliberty.guides.checker.check.Uploads;
import io.openliberty.guides.checker.check.Violations;
import io.openliberty.guides.checker.check.WildcardApplicationPath;
import io.openliberty.guides.checker.check.WrongClasses;
import io.openliberty.guides.checker.check.WrongExamples;
import io.openliberty.guides.checker.check.WrongMediaTypes;
import io.openliberty.guides.checker.check.WrongNamespace;
import io.openliberty.guides.checker.check.WrongParameters;
import io.openliberty.guides.checker.check.WrongSettings;
import io.openliberty.guides.checker.check.WrongStatuses;
import io.openliberty.guides.checker.check.WrongTypes;
import io.openliberty.guides.checker.check.YamlFeatures;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the checks, causes before their effects. */
final class Diagnosis {
  interface Check extends Function<Facts, List<Finding>> {}

  /** What Liberty passes over. That may be harmless, or the cause of what a later check finds. */
  private static final List<Check> OVERLOOKED =
      List.of(MisplacedFiles::find, WrongSettings::unknownKeys);

  /** After a finding of one of these rounds, the document says little about the rest. */
  private static final List<List<Check>> FOUNDATIONS =
      List.of(
          List.of(MalformedStaticFile::find),
          List.of(WrongSettings::find, UnusableHooks::find),
          List.of(FailedStart::find),
          List.of(FeatureOff::find, RejectedConfiguration::find),
          List.of(NoDocument::find),
          List.of(OtherApplications::find, WrongNamespace::find),
          List.of(ScanSettings::find),
          List.of(NoApplication::find, WildcardApplicationPath::find),
          List.of(NoOperations::find));

  /** These are independent, but for those that have the same subject. */
  private static final List<Check> DETAILS =
      List.of(
          StaleClasses::find,
          YamlFeatures::find,
          UnknownKeys::find,
          UnregisteredHooks::find,
          SecondApplication::find,
          BasePath::find,
          UnservedOperations::find,
          SchemaNames::find,
          BrokenReferences::find,
          DuplicateOperationIds::find,
          ForeignAnnotations::find,
          NamelessAnnotations::find,
          WrongParameters::find,
          IgnoredAnnotations::find,
          MergedOperations::find,
          MissingBody::find,
          WrongStatuses::find,
          MissingSuccess::find,
          WrongMediaTypes::find,
          DroppedIn30::find,
          OldKeywords::find,
          MisspeltTags::find,
          ServersForNothing::find,
          UnusedSecurity::find,
          UnenforcedRoles::find,
          UnenforcedConstraints::find,
          WrongClasses::find,
          NamingStrategy::find,
          MemberNames::find,
          DateFormats::find,
          WrongTypes::find,
          Uploads::find,
          ImpossibleSchemas::find,
          WrongExamples::find,
          Violations::find);

  private Diagnosis() {}

  /** The findings of the first round that has any. */
  static List<Finding> foundations(Facts facts) {
    List<Finding> garbled = Encodings.find(facts);
    if (!garbled.isEmpty()) {
      return garbled;
    }
    for (List<Check> round : FOUNDATIONS) {
      if (round.stream().anyMatch(check -> !check.apply(facts).isEmpty())) {
        return run(round, facts);
      }
    }
    return List.of();
  }

  /** {@code last} is a check that comes after all the others. */
  static List<Finding> details(Facts facts, Check last) {
    return run(Stream.concat(DETAILS.stream(), Stream.of(last)).toList(), facts);
  }

  private static List<Finding> run(List<Check> checks, Facts facts) {
    // A class in both a request and a response is met twice.
    Map<String, Finding> kept = new LinkedHashMap<>();
    Set<String> explained = new HashSet<>();
    for (Check check : Stream.concat(OVERLOOKED.stream(), checks.stream()).toList()) {
      List<Finding> found =
          check.apply(facts).stream()
              .filter(it -> Collections.disjoint(it.subjects(), explained))
              .toList();
      for (Finding finding : found) {
        kept.putIfAbsent(finding.cause() + finding.place(), finding);
        explained.addAll(finding.subjects());
        explained.addAll(finding.symptoms());
      }
    }
    return List.copyOf(kept.values());
  }
}
