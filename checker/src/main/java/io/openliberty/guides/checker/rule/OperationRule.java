package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;

/** A rule that compares each operation with the one resource method that serves it. */
abstract class OperationRule extends Rule {

  abstract void check(Operation operation, Endpoint endpoint);

  @Override
  void check() {
    endpoints.pairs().forEach(this::check);
  }
}
