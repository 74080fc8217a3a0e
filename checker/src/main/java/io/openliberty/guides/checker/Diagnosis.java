package io.openliberty.guides.checker;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.hooks.BrokenReferences;
import io.openliberty.guides.checker.check.hooks.DuplicateOperationIds;
import io.openliberty.guides.checker.check.hooks.NoDocument;
import io.openliberty.guides.checker.check.hooks.SchemaNames;
import io.openliberty.guides.checker.check.hooks.UnregisteredHooks;
import io.openliberty.guides.checker.check.hooks.UnusableHooks;
import io.openliberty.guides.checker.check.hooks.Violations;
import io.openliberty.guides.checker.check.json.Adapters;
import io.openliberty.guides.checker.check.json.DateFormats;
import io.openliberty.guides.checker.check.json.MemberNames;
import io.openliberty.guides.checker.check.json.NamingStrategy;
import io.openliberty.guides.checker.check.json.WrongAnswers;
import io.openliberty.guides.checker.check.json.WrongClasses;
import io.openliberty.guides.checker.check.json.WrongTypes;
import io.openliberty.guides.checker.check.omitted.DroppedIn30;
import io.openliberty.guides.checker.check.omitted.ForeignAnnotations;
import io.openliberty.guides.checker.check.omitted.IgnoredAnnotations;
import io.openliberty.guides.checker.check.omitted.MergedOperations;
import io.openliberty.guides.checker.check.omitted.MissingBody;
import io.openliberty.guides.checker.check.omitted.MissingSchemas;
import io.openliberty.guides.checker.check.omitted.NamelessAnnotations;
import io.openliberty.guides.checker.check.omitted.NoOperations;
import io.openliberty.guides.checker.check.omitted.OldKeywords;
import io.openliberty.guides.checker.check.omitted.OtherApplications;
import io.openliberty.guides.checker.check.omitted.ScanSettings;
import io.openliberty.guides.checker.check.omitted.SecondApplication;
import io.openliberty.guides.checker.check.omitted.UndocumentedSecurity;
import io.openliberty.guides.checker.check.omitted.UndocumentedStatuses;
import io.openliberty.guides.checker.check.omitted.WrongNamespace;
import io.openliberty.guides.checker.check.omitted.YamlFeatures;
import io.openliberty.guides.checker.check.setup.Encodings;
import io.openliberty.guides.checker.check.setup.FailedStart;
import io.openliberty.guides.checker.check.setup.FeatureOff;
import io.openliberty.guides.checker.check.setup.MalformedStaticFile;
import io.openliberty.guides.checker.check.setup.MisplacedFiles;
import io.openliberty.guides.checker.check.setup.RejectedConfiguration;
import io.openliberty.guides.checker.check.setup.ServersForNothing;
import io.openliberty.guides.checker.check.setup.UnconvertedParameters;
import io.openliberty.guides.checker.check.setup.UnknownKeys;
import io.openliberty.guides.checker.check.setup.WrongSettings;
import io.openliberty.guides.checker.check.untrue.BasePath;
import io.openliberty.guides.checker.check.untrue.ImpossibleSchemas;
import io.openliberty.guides.checker.check.untrue.MissingSuccess;
import io.openliberty.guides.checker.check.untrue.MisspeltTags;
import io.openliberty.guides.checker.check.untrue.NoApplication;
import io.openliberty.guides.checker.check.untrue.ParameterTypes;
import io.openliberty.guides.checker.check.untrue.StaleClasses;
import io.openliberty.guides.checker.check.untrue.UnenforcedConstraints;
import io.openliberty.guides.checker.check.untrue.UnenforcedRoles;
import io.openliberty.guides.checker.check.untrue.UnservedOperations;
import io.openliberty.guides.checker.check.untrue.UnusedSecurity;
import io.openliberty.guides.checker.check.untrue.Uploads;
import io.openliberty.guides.checker.check.untrue.WildcardApplicationPath;
import io.openliberty.guides.checker.check.untrue.WrongExamples;
import io.openliberty.guides.checker.check.untrue.WrongMediaTypes;
import io.openliberty.guides.checker.check.untrue.WrongParameters;
import io.openliberty.guides.checker.check.untrue.WrongStatuses;
import io.openliberty.guides.checker.finding.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the checks, causes before their effects, and keeps the causes. */
final class Diagnosis {
  private interface Check extends Function<RuleContext, List<Finding>> {}

  /** These need no document. */
  private static final List<Check> OF_THE_SET_UP =
      List.of(
          Encodings::find,
          MisplacedFiles::find,
          MalformedStaticFile::find,
          YamlFeatures::find,
          UnknownKeys::find,
          WrongSettings::find,
          UnusableHooks::find,
          UnconvertedParameters::find,
          FailedStart::find,
          FeatureOff::find,
          RejectedConfiguration::find,
          NoDocument::find,
          OtherApplications::find,
          WrongNamespace::find,
          ScanSettings::find,
          NoOperations::find);

  private static final List<Check> OF_THE_DOCUMENT =
      List.of(
          NoApplication::find,
          WildcardApplicationPath::find,
          StaleClasses::find,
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
          ParameterTypes::find,
          IgnoredAnnotations::find,
          MergedOperations::find,
          MissingBody::find,
          MissingSuccess::find,
          WrongStatuses::find,
          UndocumentedStatuses::find,
          MissingSchemas::find,
          WrongMediaTypes::find,
          DroppedIn30::find,
          OldKeywords::find,
          MisspeltTags::find,
          ServersForNothing::find,
          UnusedSecurity::find,
          UndocumentedSecurity::find,
          UnenforcedRoles::find,
          UnenforcedConstraints::find,
          WrongClasses::find,
          NamingStrategy::find,
          MemberNames::find,
          Adapters::find,
          DateFormats::find,
          WrongTypes::find,
          Uploads::find,
          ImpossibleSchemas::find,
          WrongExamples::find,
          Violations::find,
          WrongAnswers::find);

  private final List<Finding> kept = new ArrayList<>();

  /** By subject, the position in {@code kept} of the finding that explains it. */
  private final Map<String, Integer> causes = new HashMap<>();

  private Diagnosis() {}

  static List<Finding> of(RuleContext context) {
    Diagnosis diagnosis = new Diagnosis();
    OF_THE_SET_UP.forEach(check -> diagnosis.add(check.apply(context)));
    if (context.hasOwnDocument()) {
      OF_THE_DOCUMENT.forEach(check -> diagnosis.add(check.apply(context)));
    }
    return List.copyOf(diagnosis.kept);
  }

  /** The findings of one check never explain each other. */
  private void add(List<Finding> found) {
    int first = kept.size();
    // A class in both a request and a response is met twice.
    Set<String> seen = new HashSet<>();
    for (Finding finding : found) {
      Optional<Integer> cause =
          finding.subjects().stream()
              .filter(causes::containsKey)
              .map(causes::get)
              .min(Comparator.naturalOrder());
      if (cause.isEmpty() && seen.add(finding.cause() + finding.place())) {
        kept.add(finding);
      } else if (cause.isPresent() && finding.isMistake()) {
        // A hint whose effect has been seen is a hint no longer.
        kept.set(cause.get(), kept.get(cause.get()).mistakeIf(true));
      }
      cause.ifPresent(index -> explain(finding, index));
    }
    IntStream.range(first, kept.size()).forEach(index -> explain(kept.get(index), index));
  }

  private void explain(Finding finding, int index) {
    finding.symptoms().forEach(symptom -> causes.putIfAbsent(symptom, index));
  }
}
