package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import java.math.BigDecimal;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record Money(
    @JsonbTypeAdapter(AmountAsText.class) @Schema(type = SchemaType.STRING, pattern = Money.DECIMAL)
        BigDecimal amount,
    @JsonbTypeAdapter(CurrencyAsText.class) Currency currency) {
  static final String DECIMAL = "^-?[0-9]+([.][0-9]+)?$";

  public static class AmountAsText implements JsonbAdapter<BigDecimal, String> {
    @Override
    public String adaptToJson(BigDecimal amount) {
      return amount.toPlainString();
    }

    @Override
    public BigDecimal adaptFromJson(String text) {
      // BigDecimal would also take 1e999999999, which is a billion digits on the way out.
      if (!text.matches(DECIMAL)) {
        throw new IllegalArgumentException("Write an amount as 9.90.");
      }
      return new BigDecimal(text);
    }
  }

  public static class CurrencyAsText implements JsonbAdapter<Currency, String> {
    @Override
    public String adaptToJson(Currency currency) {
      return currency.getCurrencyCode();
    }

    @Override
    public Currency adaptFromJson(String code) {
      return Currency.getInstance(code);
    }
  }
}
