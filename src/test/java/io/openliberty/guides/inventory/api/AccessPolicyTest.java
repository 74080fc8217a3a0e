package io.openliberty.guides.inventory.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.model.ProblemException;
import jakarta.ws.rs.core.MultivaluedHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessPolicyTest {
  private static int status(String token, String address, Map<String, String> headers) {
    try {
      new AccessPolicy(Optional.ofNullable(token), List.of("https://docs.test"))
          .check(address, new MultivaluedHashMap<>(headers));
      return 200;
    } catch (ProblemException refused) {
      return refused.kind().status();
    }
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      127.0.0.1,       localhost:9080,        Accept,           200
      0:0:0:0:0:0:0:1, [::1]:9080,            Accept,           200
      127.0.0.2,       127.0.0.1,             Accept,           200
      10.0.0.2,        localhost,             Accept,           403
      127.0.0.1,       evil.example,          Accept,           403
      127.0.0.1,       127.0.0.1.example,     Accept,           403
      127.0.0.1,       '',                    Accept,           403
      127.0.0.1,       localhost,             Forwarded,        403
      127.0.0.1,       localhost,             x-forwarded-host, 403
      127.0.0.1,       localhost,             X-Real-IP,        403
      127.0.0.1,       localhost,             Via,              403
      """)
  void withoutATokenOnlyLocalCallersPass(
      String address, String host, String otherHeader, int expected) {
    assertThat(status(null, address, Map.of("Host", host, otherHeader, "x"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Bearer abc,200",
    "bearer  abc,200",
    "Bearer ABC,401",
    "Bearer ab,401",
    "Bearer abcd,401",
    "Basic abc,401",
    "abc,401",
    "'',401"
  })
  void withATokenOnlyItCounts(String authorization, int expected) {
    for (String address : List.of("127.0.0.1", "10.0.0.2")) {
      assertThat(
              status("abc", address, Map.of("Host", "localhost", "Authorization", authorization)))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      cross-site,  image,    '', '',                403
      cross-site,  iframe,   ?1, '',                403
      cross-site,  document, '', '',                403
      cross-site,  empty,    '', https://evil.test, 403
      cross-site,  empty,    '', null,              403
      cross-site,  document, ?1, '',                200
      cross-site,  empty,    '', https://docs.test, 200
      same-origin, empty,    '', '',                200
      none,        document, ?1, '',                200
      """)
  void withoutATokenAnotherSitesPageIsRefused(
      String site, String destination, String user, String origin, int expected) {
    Map<String, String> headers =
        Map.of(
            "Host",
            "localhost",
            "Sec-Fetch-Site",
            site,
            "Sec-Fetch-Dest",
            destination,
            "Sec-Fetch-User",
            user,
            "Origin",
            origin);

    assertThat(status(null, "127.0.0.1", headers)).isEqualTo(expected);
  }

  /** On iOS, every browser is Safari inside. Only a form's POST has an Origin. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      Version/18.3 Safari/605.1.15,   navigate, document, Referer, 200
      CriOS/133.0 Safari/604.1,       navigate, document, Referer, 200
      Version/18.3 Safari/605.1.15,   navigate, document, Origin,  403
      Version/18.3 Safari/605.1.15,   navigate, iframe,   Referer, 403
      Version/18.3 Safari/605.1.15,   navigate, object,   Referer, 403
      Version/18.3 Safari/605.1.15,   no-cors,  image,    Referer, 403
      Version/18.3 Safari/605.1.15,   no-cors,  script,   Referer, 403
      Version/18.3 Safari/605.1.15,   no-cors,  empty,    Referer, 403
      Chrome/133.0.0.0 Safari/537.36, navigate, document, Referer, 403
      Gecko/20100101 Firefox/135.0,   navigate, document, Referer, 403
      """)
  void withoutSecFetchUserOnlySafarisLinkPasses(
      String browser, String mode, String destination, String siteHeader, int expected) {
    Map<String, String> headers = new HashMap<>(Map.of("Host", "localhost", "User-Agent", browser));
    headers.put("Sec-Fetch-Site", "cross-site");
    headers.put("Sec-Fetch-Mode", mode);
    headers.put("Sec-Fetch-Dest", destination);
    headers.put(siteHeader, "https://other.test");

    assertThat(status(null, "127.0.0.1", headers)).isEqualTo(expected);
  }
}
