package io.openliberty.guides.inventory.json;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.Text;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a body into text, in whichever encoding its writer chose. */
final class JsonText {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** First bytes that give an encoding away, whatever the sender declares. */
  private record Signature(byte[] start, Charset charset) {
    boolean opens(byte[] body) {
      return body.length >= start.length
          && Arrays.equals(body, 0, start.length, start, 0, start.length);
    }
  }

  private static final List<Signature> SIGNATURES = signatures();

  private JsonText() {}

  /** Decodes strictly: a wrong guess would store garbled text without a word. */
  static String decode(byte[] bytes, @Nullable String declaredCharset) {
    Charset charset = evidentCharset(bytes).orElseGet(() -> named(declaredCharset));
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(input).toString();
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw ProblemException.badRequest(
          "The body is not valid %s at byte %d. Send UTF-8, or name the charset in Content-Type."
              .formatted(charset.name(), input.position() + 1));
    }
  }

  private static Optional<Charset> evidentCharset(byte[] bytes) {
    return SIGNATURES.stream()
        .filter(known -> known.opens(bytes))
        .map(Signature::charset)
        .findFirst();
  }

  /** A byte-order mark or, in a wide encoding, any character that JSON can start with. */
  private static List<Signature> signatures() {
    List<Signature> signatures = new ArrayList<>();
    signatures.add(new Signature(BYTE_ORDER_MARK.getBytes(UTF_8), UTF_8));
    // UTF-32LE comes before UTF-16LE, whose bytes it begins with.
    for (Charset wide : List.of(UTF_32BE, UTF_32LE, UTF_16BE, UTF_16LE)) {
      for (String first : List.of(BYTE_ORDER_MARK, "{", "[", " ", "\t", "\r", "\n")) {
        signatures.add(new Signature(first.getBytes(wide), wide));
      }
    }
    return List.copyOf(signatures);
  }

  private static Charset named(@Nullable String name) {
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw ProblemException.badRequest(
          "Content-Type names the unknown charset " + Text.quote(String.valueOf(name)) + ".");
    }
  }
}
