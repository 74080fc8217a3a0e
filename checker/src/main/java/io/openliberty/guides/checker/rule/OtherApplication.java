package io.openliberty.guides.checker.rule;

@RuleInfo(
    name = "other-application",
    level = Level.MISTAKE,
    summary = "The document describes another application on the server.",
    explanation = "Before mpOpenAPI-4.0, Liberty documents only the first that starts.",
    needs = Needs.SERVER)
final class OtherApplication extends Rule {

  @Override
  void check() {
    if (context.deployment().own().isPresent() && context.isDisplaced()) {
      report(context.serverXml())
          .cause(
              "The document describes another application. This server documents only the first that started.")
          .fix(
              "Add <mpOpenAPI><includeApplication>all</includeApplication></mpOpenAPI>, or name this application there.")
          .about(Topics.NO_DOCUMENT, Topics.NO_OPERATIONS);
    }
  }
}
