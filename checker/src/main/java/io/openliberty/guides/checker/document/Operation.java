package io.openliberty.guides.checker.document;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method on one path of a document. */
public record Operation(String httpMethod, Node pathItem, Node node) {
  public String path() {
    return pathItem.key();
  }

  public Node requestBody() {
    return node.get("requestBody");
  }

  public Node responses() {
    return node.get("responses");
  }

  /** The response that the document gives for a status. */
  public Optional<Node> response(int status) {
    return Stream.of(String.valueOf(status), status / 100 + "XX", status / 100 + "xx", "default")
        .map(responses()::get)
        .filter(Node::exists)
        .findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation operation
        && httpMethod.equals(operation.httpMethod)
        && path().equals(operation.path());
  }

  /** A record's own would walk the whole operation each time. */
  @Override
  public int hashCode() {
    return pathItem.pointer().hashCode() + httpMethod.hashCode();
  }

  @Override
  public String toString() {
    return httpMethod + " " + path();
  }
}
