package io.openliberty.guides.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openliberty.guides.inventory.client.AddressPolicy;
import io.openliberty.guides.inventory.model.IpAddresses;
import io.openliberty.guides.inventory.testing.Configs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      http.port                    | 0
      http.port                    | nine
      inventory.system.port        | 65536
      inventory.system.timeout     | 3s
      inventory.system.timeout     | PT0S
      inventory.system.timeout     | -PT1S
      inventory.system.timeout     | P99999999999999D
      inventory.system.timeout     | ' '
      inventory.system.allowed     | 10.0.0.0/33
      inventory.system.allowed     | localhost
      inventory.properties.exposed | java.*;os.*
      inventory.token              | two words
      inventory.public.url         | example.com
      inventory.public.url         | https://example.com/?a=b
      inventory.cors.origins       | https://example.com/
      inventory.cors.origins       | *
      inventory.db.url             | jdbc:mysql://localhost/inventory
      inventory.db.url             | jdbc:postgresql://127.0.0.1:1/d?sslmode=verify_full
      inventory.db.url             | jdbc:postgresql://127.0.0.1:1/d?targetServerType=primay
      inventory.db.url             | jdbc:postgresql://127.0.0.1:1/d?connectTimeout=3s
      inventory.db.url             | jdbc:sqlite::memory:
      inventory.db.url             | jdbc:sqlite:
      inventory.db.url             | jdbc:sqlite:pom.xml/inventory.db
      """)
  void aBadValueNamesItsSetting(String name, String value) {
    Settings settings = new Settings(Configs.with(Map.of(name, value)));

    assertThatThrownBy(
            () -> {
              settings.checkAll();
              settings.timeout();
              settings.allowed();
              settings.exposed();
              if (name.startsWith("inventory.db")) {
                settings.openDatabase().close();
              }
            })
        .isInstanceOf(StartupException.class)
        .hasMessageContaining(name + " (");
  }

  @Test
  void aComplaintNeverRepeatsASecret() {
    Settings settings =
        new Settings(
            Configs.with(
                Map.of(
                    "inventory.token",
                    "hunter2 x",
                    "inventory.db.url",
                    "jdbc:postgresql://h:x/d?password=hunter2")));

    assertThatThrownBy(settings::token).hasMessageNotContaining("hunter2");
    assertThatThrownBy(settings::openDatabase)
        .hasMessageContaining("INVENTORY_DB_URL")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void hasTheDocumentedDefaults(@TempDir Path home) {
    Settings settings =
        new Settings(
            Configs.with(Map.of("http.port", " 9123 ", "inventory.home", home.toString())));
    settings.openDatabase().close();

    assertThat(home.resolve("data/inventory.db")).isRegularFile();
    assertThat(settings.systemPort()).isEqualTo(9123);
    assertThat(settings.timeout()).isEqualTo(Duration.ofSeconds(3));
    assertThat(settings.token()).isEmpty();
    assertThat(settings.publicUrl()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "127.9.9.9,true", "::1,true", "10.1.2.3,true", "172.31.255.255,true", "192.168.0.1,true",
        "fd00::1,true",
    "172.32.0.0,false", "169.254.169.254,false", "::ffff:169.254.169.254,false", "fe80::1,false",
        "203.0.113.1,false", "0.0.0.0,false"
  })
  void allowsLoopbackAndPrivateRangesByDefault(String address, boolean allowed) {
    AddressPolicy policy = new Settings(Configs.with(Map.of())).allowed();

    assertThat(policy.allows(IpAddresses.parse(address).orElseThrow())).isEqualTo(allowed);
  }
}
