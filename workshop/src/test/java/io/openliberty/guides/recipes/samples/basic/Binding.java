package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@JsonbTypeAdapter(Binding.AsText.class)
@Schema(enumeration = {"hard-cover", "paperback"})
public enum Binding {
  HARD("hard-cover"),
  SOFT("paperback");

  private final String text;

  Binding(String text) {
    this.text = text;
  }

  /** Jakarta REST prefers this to valueOf, for a parameter. */
  public static Binding fromString(String text) {
    return Stream.of(values())
        .filter(binding -> binding.text.equals(text))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("No binding is called " + text + "."));
  }

  public static class AsText implements JsonbAdapter<Binding, String> {
    @Override
    public String adaptToJson(Binding binding) {
      return binding.text;
    }

    @Override
    public Binding adaptFromJson(String text) {
      return fromString(text);
    }
  }
}
