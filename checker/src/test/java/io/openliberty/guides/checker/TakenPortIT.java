package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A project whose server did not get its port. What answers there is somebody else's. */
class TakenPortIT {
  @Test
  void theCheckerSaysSoAndSendsNothing() throws IOException {
    List<URI> requests = new CopyOnWriteArrayList<>();
    HttpServer stranger =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    stranger.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI());
          exchange.close();
        });
    stranger.start();
    int port = stranger.getAddress().getPort();
    Path project;
    try (Shop shop = new Shop(new Sources().replace(SERVER_XML, "${http.port}", "" + port))) {
      project = shop.root;
      shop.awaitLog(0, Pattern.compile("CWWKO0221E"));
      for (CheckerJar.Result result :
          List.of(shop.check(), shop.check("--url", "localhost:" + port))) {
        assertThat(result.output())
            .contains("Could not check: another program has the server's port", "" + port);
        assertThat(result.status()).isEqualTo(2);
      }
    } finally {
      stranger.stop(0);
    }
    assertThat(requests).isEmpty();
    assertThat(CheckerJar.check(project).status()).isEqualTo(2);
  }
}
