package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.Origins;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.analysis.Scanning;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Settings;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.AnnotationTarget;

/**
 * Looks for one kind of finding. A subclass has a {@link RuleInfo}, and each instance runs once.
 */
@SuppressWarnings("NullAway.Init") // run() sets the fields, so that no rule needs a constructor.
abstract class Rule {

  RuleContext context;
  Project project;
  Code code;
  Document document;
  EndpointIndex endpoints;
  ServerLog log;
  Settings settings;
  Bodies bodies;
  JsonBinding binding;
  Scanning scanning;
  Optional<StaticFile> staticFile;
  final List<FindingDraft> findings = new ArrayList<>();

  /** Calls {@link #report} for each finding. */
  abstract void check();

  final void run(RuleContext given) {
    context = given;
    project = given.project();
    code = given.code();
    document = given.document();
    endpoints = given.endpoints();
    log = given.log();
    settings = given.settings();
    bodies = given.bodies();
    binding = given.binding();
    scanning = given.scanning();
    staticFile = given.staticFile();
    check();
  }

  final RuleInfo info() {
    return getClass().getAnnotation(RuleInfo.class);
  }

  /** Starts a finding, which then needs its cause and its fix. */
  final FindingDraft report(Place place) {
    FindingDraft finding = new FindingDraft(info(), place);
    findings.add(finding);
    return finding;
  }

  final FindingDraft report(AnnotationTarget declaration) {
    return report(code.place(declaration));
  }

  /** The file that a part of the document came from. Its author wrote the {@code clues} too. */
  final Place origin(Node part, String... clues) {
    return new Origins(context).of(part.pointer(), clues);
  }
}
