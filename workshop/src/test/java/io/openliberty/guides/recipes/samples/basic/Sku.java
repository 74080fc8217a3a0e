package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A product's code, which is a plain string in JSON and in a URL. */
@JsonbTypeAdapter(Sku.AsText.class)
@Schema(type = SchemaType.STRING, examples = "B12")
public record Sku(String code) {
  /** Jakarta REST calls this for a parameter. */
  public static Sku valueOf(String text) {
    return new Sku(text);
  }

  public static class AsText implements JsonbAdapter<Sku, String> {
    @Override
    public String adaptToJson(Sku sku) {
      return sku.code();
    }

    @Override
    public Sku adaptFromJson(String text) {
      return valueOf(text);
    }
  }
}
