package io.openliberty.guides.inventory.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.testing.Trees;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest {
  private static final String BODY = "\r\n{\"user.name\": \"Zoë “Z”\"}\r\n";

  private static Map<String, String> read(byte[] body, String charset) {
    return JsonInput.read(body, charset, json -> json.properties(key -> true));
  }

  private static Map<String, String> report(String body) {
    return JsonInput.read(
        body.getBytes(UTF_8),
        null,
        json -> json.member("properties", () -> json.properties(key -> !key.equals("status"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMark(String name) {
    Charset charset = Charset.forName(name);

    assertThat(read(BODY.getBytes(charset), null)).containsEntry("user.name", "Zoë “Z”");
    assertThat(read(("\uFEFF" + BODY).getBytes(charset), "ISO-8859-1"))
        .containsEntry("user.name", "Zoë “Z”");
  }

  @Test
  void readsACodePageOnlyWhenItIsDeclared() {
    byte[] body = BODY.getBytes(Charset.forName("windows-1252"));

    assertThat(read(body, "windows-1252")).containsEntry("user.name", "Zoë “Z”");
    assertThatThrownBy(() -> read(body, null)).hasMessageContaining("not valid UTF-8 at byte 20");
    assertThatThrownBy(() -> read(body, "klingon"))
        .hasMessageContaining("unknown charset 'klingon'");
  }

  @Test
  void keepsNumbersAndBooleansAsWrittenAndSkipsNullsAndOtherMembers() {
    assertThat(
            report(
                "{\"x\":[{\"properties\":1}],\"properties\":{\"a\":1.10,\"b\":1e999999999,\"c\":true,\"d\":null},\"y\":2}"))
        .isEqualTo(Map.of("a", "1.10", "b", "1e999999999", "c", "true"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` `                               | is empty
      []                                | must be a JSON object
      {}                                | properties is required
      {"properties":null}               | properties must be an object
      {"properties":{},"properties":{}} | properties appears twice
      {"properties":{"status":"UP"}}    | not a JVM's properties
      {"properties":{"status":null}}    | not a JVM's properties
      {"properties":{"a":[]}}           | properties['a'] must be text
      {"properties":{"a":1,"a":2}}      | properties['a'] appears twice
      {"properties":{"a":"\\u0000"}}    | U+0000
      {"properties":{"\\ud800":""}}     | U+D800
      {"properties":{"a":1,}}           | not valid JSON near line 1, column 2
      {"properties":{}                  | not valid JSON
      {"properties":{}} {}              | not valid JSON
      """)
  void namesTheCause(String body, String cause) {
    assertThatThrownBy(() -> report(body))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void boundsNestingAndKeys() {
    IntFunction<String> nested =
        depth -> "{\"properties\":{},\"x\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
    IntFunction<String> keyed = length -> "{\"properties\":{\"" + "k".repeat(length) + "\":1}}";

    assertThat(report(nested.apply(32))).isEmpty();
    assertThatThrownBy(() -> report(nested.apply(33))).hasMessageContaining("more than 32 deep");
    assertThat(report(keyed.apply(256))).hasSize(1);
    assertThatThrownBy(() -> report(keyed.apply(257))).hasMessageContaining("more than 256");
  }

  @Test
  void stopsReadingOneBytePastTheLimit() throws IOException {
    InputStream large = new ByteArrayInputStream(new byte[Limits.BODY_BYTES + 100]);

    assertThatThrownBy(() -> Body.receive(large, -1, null)).hasMessageContaining("1 MiB");
    assertThat(large.available()).isEqualTo(99);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16_383, 16_384, 16_385, 32_768, Limits.BODY_BYTES})
  void readsABodyOfAnyLengthUpToTheLimit(int length) throws IOException {
    String value = "0123456789".repeat(length).substring(0, length - 8);
    InputStream sent = new ByteArrayInputStream(("{\"a\":\"" + value + "\"}").getBytes(UTF_8));

    try (Body body = Body.receive(sent, -1, null)) {
      Map<String, String> read = body.read(json -> json.properties(key -> true));
      assertThat(read.equals(Map.of("a", value))).isTrue();
    }
  }

  @Test
  void anyPropertiesSurviveAndAnyDamageIsReadOrRefusedCleanly() {
    int[] alphabet = "ab.\"\\/\n\t é€😀{}:,".codePoints().toArray();
    Random random = new Random(4);
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(6), 0, alphabet.length)
                .mapToObj(i -> Character.toString(alphabet[i]))
                .collect(Collectors.joining());
    for (int i = 0; i < 5_000; i++) {
      Map<String, String> properties = new HashMap<>();
      IntStream.range(0, random.nextInt(4)).forEach(n -> properties.put(text.get(), text.get()));
      byte[] body =
          Trees.of(properties).toString().getBytes(List.of(UTF_8, UTF_16, UTF_16LE).get(i % 3));
      assertThat(read(body, null)).isEqualTo(properties);

      body[random.nextInt(body.length)] = (byte) random.nextInt();
      try {
        read(Arrays.copyOf(body, body.length - random.nextInt(2)), null);
      } catch (ProblemException refused) {
        assertThat(refused.detail()).doesNotContain("\n");
      }
    }
  }
}
