package io.openliberty.guides.recipes.pitfalls.careless;

import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

/** Takes it for granted that every operation has a summary. */
public class CarelessFilter implements OASFilter {
  @Override
  public Operation filterOperation(Operation operation) {
    return operation.summary(operation.getSummary().strip());
  }
}
