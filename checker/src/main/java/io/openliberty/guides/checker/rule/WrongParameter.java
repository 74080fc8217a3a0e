package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Operation;

@RuleInfo(
    name = "wrong-parameter",
    level = Level.MISTAKE,
    summary = "@Parameter gives a parameter another name than the code reads.",
    explanation = "The server ignores what clients send under that name.")
final class WrongParameter extends OperationRule {

  @Override
  void check(Operation operation, Endpoint endpoint) {
    for (EndpointParameter parameter : endpoint.parameters("query|header|cookie")) {
      String in = parameter.in();
      String name =
          Annotations.text(parameter.use().annotations(), "parameters.Parameter", "name")
              .orElse(parameter.name());
      boolean read =
          endpoint.parameters(in).stream().anyMatch(it -> Document.isSameName(in, it.name(), name));
      if (!read && document.describing(operation, in, name).isPresent()) {
        report(parameter.declaration())
            .cause(
                "The document gives %s the %s parameter %s, but the code reads %s.",
                operation, in, quote(name), quote(parameter.name()))
            .fix("Take name out of @Parameter.")
            .suppresses(operation.node().get("parameters").pointer());
      }
    }
  }
}
