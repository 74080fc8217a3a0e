package com.example;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** The server's API_TOKEN, for when the service has one. */
final class Token {

  private static final Path FILE = Path.of("src/main/liberty/config/server.env");

  private Token() {}

  /** As for the server, the file beats the environment. A build server has no such file. */
  static String bearer() {
    Properties settings = new Properties();
    try {
      settings.load(new StringReader(Files.exists(FILE) ? Files.readString(FILE) : ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "Bearer " + settings.getProperty("API_TOKEN", System.getenv("API_TOKEN"));
  }
}
