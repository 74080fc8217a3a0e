import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;

/**
 * Stands in for an identity provider on a developer's machine: prints a token that lasts an hour.
 * The first run makes a key pair in {@code dev-keys/}, which Git then ignores.
 */
public class DevToken {
  private static final Path KEYS = Path.of("dev-keys");

  public static void main(String[] args) throws IOException, GeneralSecurityException {
    if (args.length != 2 || !Arrays.stream(args).allMatch(word -> word.matches("[\\w.@-]+"))) {
      System.err.println("Usage: java DevToken.java USER ROLE (letters, digits and . @ - _)");
      System.exit(2);
    }
    long now = Instant.now().getEpochSecond();
    String claims =
        """
        {"iss": "https://login.example.com", "aud": "library", "sub": "%1$s", "upn": "%1$s",
         "groups": ["%2$s"], "iat": %3$s, "exp": %4$s}
        """
            .formatted(args[0], args[1], now, now + 3600);
    String header = "{\"alg\": \"RS256\", \"typ\": \"JWT\"}";
    String signed = encode(header.getBytes(UTF_8)) + "." + encode(claims.getBytes(UTF_8));
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(privateKey());
    signature.update(signed.getBytes(UTF_8));
    System.out.println(signed + "." + encode(signature.sign()));
  }

  private static PrivateKey privateKey() throws IOException, GeneralSecurityException {
    Path file = KEYS.resolve("private.der");
    if (!Files.exists(file)) {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      KeyPair pair = generator.generateKeyPair();
      Files.writeString(Files.createDirectories(KEYS).resolve(".gitignore"), "*\n");
      Files.writeString(
          KEYS.resolve("public.pem"),
          "-----BEGIN PUBLIC KEY-----\n%s\n-----END PUBLIC KEY-----\n"
              .formatted(Base64.getMimeEncoder().encodeToString(pair.getPublic().getEncoded())));
      Files.write(file, pair.getPrivate().getEncoded());
    }
    return KeyFactory.getInstance("RSA")
        .generatePrivate(new PKCS8EncodedKeySpec(Files.readAllBytes(file)));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
