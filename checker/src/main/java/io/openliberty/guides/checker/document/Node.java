package io.openliberty.guides.checker.document;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** A part of a document, with the JSON pointer that leads to it. It may be missing. */
public record Node(String pointer, JsonNode json) {
  public static Node root(JsonNode json) {
    return new Node("", json);
  }

  public Node get(String key) {
    return new Node(pointer + "/" + key.replace("~", "~0").replace("/", "~1"), json.path(key));
  }

  /** What a pointer leads to from here. */
  public Node at(String below) {
    boolean wellFormed = below.isEmpty() || below.startsWith("/");
    return new Node(pointer + below, wellFormed ? json.at(below) : MissingNode.getInstance());
  }

  public boolean exists() {
    return !json.isMissingNode();
  }

  /** Whether it has any of the keys. */
  public boolean has(String... keys) {
    return Stream.of(keys).anyMatch(json::has);
  }

  public String text() {
    return Json.text(json);
  }

  public String text(String key) {
    return get(key).text();
  }

  /** Its key in the object that holds it. */
  public String key() {
    return unescape(pointer.substring(pointer.lastIndexOf('/') + 1));
  }

  /** The values of an object, or the items of a list. */
  public List<Node> children() {
    if (json.isArray()) {
      return IntStream.range(0, json.size())
          .mapToObj(index -> new Node(pointer + "/" + index, json.path(index)))
          .toList();
    }
    return json.propertyNames().stream().map(this::get).toList();
  }

  public List<String> keys() {
    return List.copyOf(json.propertyNames());
  }

  /** Itself, and all that is below it. */
  public Stream<Node> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Node::all));
  }

  /** Every value in it, as stripped text. */
  public Set<String> texts() {
    return all().map(node -> node.text().strip()).collect(toSet());
  }

  /** Whether this text stands anywhere in it, as a value. */
  public boolean says(String text) {
    return all().anyMatch(node -> node.text().strip().equals(text.strip()));
  }

  /** The way to it, as people would say it. */
  @Override
  public String toString() {
    return pointer.isEmpty()
        ? "the top level"
        : Stream.of(pointer.substring(1).split("/")).map(Node::unescape).collect(joining(" > "));
  }

  private static String unescape(String key) {
    return key.replace("~1", "/").replace("~0", "~");
  }
}
