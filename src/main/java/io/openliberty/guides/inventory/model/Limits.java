package io.openliberty.guides.inventory.model;

/** The bounds that keep one request or one host from exhausting the server. */
public final class Limits {
  public static final int BODY_BYTES = 1024 * 1024;
  public static final int JSON_DEPTH = 32;
  public static final int PROPERTIES_PER_HOST = 2000;
  public static final int KEY_LENGTH = 256;
  public static final int PAGE_SIZE = 1000;
  public static final int MATCHES = 32;
  public static final int HOSTS_PER_SCAN = 1000;

  /** The thread pool in server.xml is sized from this. */
  public static final int FETCHES = 256;

  public static final int SCAN_FETCHES = 128;
  public static final int SCAN_QUEUE = 10_000;
  public static final int ADDRESSES_AT_ONCE = 3;

  /** How many large bodies are worked on at once, and how many large entries are read. */
  public static final int LARGE_BODIES = 3;

  private Limits() {}
}
