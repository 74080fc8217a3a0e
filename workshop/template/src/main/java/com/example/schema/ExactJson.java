package com.example.schema;

import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Jackson, set up to keep every digit of a number, and to stop at a depth of 100. */
public final class ExactJson {

  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder().maxNestingDepth(100).build();
  private static final JsonMapper JSON =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(LIMITS).build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();
  private static final JsonMapper QUOTING =
      JSON.rebuild()
          .enable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)
          .build();

  private ExactJson() {}

  /** Passes over the byte-order mark with which some Windows programs start a file. */
  public static JsonNode read(String text) {
    return JSON.readTree(text.replaceFirst("^\uFEFF", ""));
  }

  /** 1.5 becomes "1.5", and 2.0 becomes "2". */
  public static byte[] withQuotedNumbers(JsonNode json) {
    return QUOTING.writeValueAsBytes(QUOTING.readTree(json.toString()));
  }
}
