package io.openliberty.guides.recipes.samples.converter;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

@Provider
public class DateConverter implements ParamConverterProvider, ParamConverter<LocalDate> {
  @Override
  @SuppressWarnings("unchecked") // T is LocalDate.
  public <T> ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
    return type == LocalDate.class ? (ParamConverter<T>) this : null;
  }

  @Override
  public LocalDate fromString(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new BadRequestException(
          Response.status(400)
              .type(MediaType.TEXT_PLAIN)
              .entity("Write a date as 2020-01-31.")
              .build());
    }
  }

  @Override
  public String toString(LocalDate day) {
    return day.toString();
  }
}
