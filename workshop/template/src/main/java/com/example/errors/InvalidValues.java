package com.example.errors;

import jakarta.ws.rs.BadRequestException;
import java.util.Map;

/** Leads to a 400 that says what is wrong with each property or parameter. */
public class InvalidValues extends BadRequestException {

  final Map<String, String> fields;

  public InvalidValues(Map<String, String> fields) {
    super("The request is not valid.");
    this.fields = fields;
  }
}
