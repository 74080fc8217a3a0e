package com.example.request;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Valid;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import jakarta.ws.rs.BadRequestException;
import java.util.Locale;

/** Bean Validation keeps every violation, and those of one large body could fill the heap. */
final class ViolationLimit implements MessageInterpolator {

  private int count;

  /** A trial validation, which counts the messages and gives up when they are too many. */
  Object check(Object model) {
    record Body(@Valid Object model) {} // So that the items of a list are validated too.
    ValidatorFactory validation = CDI.current().select(ValidatorFactory.class).get();
    try {
      validation.usingContext().messageInterpolator(this).getValidator().validate(new Body(model));
      return model;
    } catch (ValidationException e) {
      throw count > 200 ? new BadRequestException("The body breaks over 200 constraints.") : e;
    }
  }

  @Override
  public String interpolate(String template, Context context) {
    if (++count > 200) {
      throw new ValidationException();
    }
    return template;
  }

  @Override
  public String interpolate(String template, Context context, Locale locale) {
    return interpolate(template, context);
  }
}
