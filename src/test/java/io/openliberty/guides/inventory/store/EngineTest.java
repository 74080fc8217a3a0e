package io.openliberty.guides.inventory.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

class EngineTest {
  @ParameterizedTest
  @CsvSource({"'',10", "?socketTimeout=60,60"})
  void postgresqlHasATimeoutThatTheUrlCanChange(String options, int seconds) {
    Engine engine =
        Engine.of("jdbc:postgresql://localhost/inventory" + options, null, null, Path.of(""));

    assertThat(((PGSimpleDataSource) engine.source()).getSocketTimeout()).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sslmode=verify-full",
        "sslmode=REQUIRE",
        "ssl",
        "targetServerType=preferSecondary",
        "connect_timeout=3"
      })
  void takesTheOptionsThatTheDriverTakes(String option) {
    assertThat(
            Engine.of("jdbc:postgresql://localhost/inventory?" + option, null, null, Path.of(""))
                .name())
        .isEqualTo("postgresql");
  }
}
