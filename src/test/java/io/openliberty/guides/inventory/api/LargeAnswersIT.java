package io.openliberty.guides.inventory.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParseException;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.LargeInventory;
import io.openliberty.guides.inventory.testing.LongByNature;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Answers that are larger than the server's whole heap of 256 MB. */
@OwnServer
@LongByNature
class LargeAnswersIT {
  private static final int HOSTS = 280;

  @AutoClose private static Liberty server;
  @AutoClose private static LargeInventory large;
  private static Api api;
  private static String database;

  @BeforeAll
  static void scanThemAll(@TempDir Path folder) throws IOException {
    database = "jdbc:sqlite:" + folder.resolve("large.db");
    server =
        Service.launch(
            "large", Map.of("INVENTORY_DB_URL", database, "INVENTORY_SYSTEM_TIMEOUT", "PT1M"));
    api = new Api(server.ready().url(), null);
    large = new LargeInventory(server, HOSTS, 1_048_000);

    assertThat(large.scan()).isEqualTo(HOSTS);
  }

  @AfterAll
  static void closeWhileTheServerRuns() {
    api.close();
  }

  @AfterEach
  void memorySufficed() {
    assertThat(server.log()).doesNotContain("OutOfMemoryError");
  }

  @Test
  void areServedWholeAndSeveralAtOnceWhileADozenCallersStopReading() throws IOException {
    large.stall(8, LargeInventory.LIST);
    large.stall(4, LargeInventory.SUMMARY);

    var readers =
        Parallel.start(
            4,
            4,
            i ->
                large.wholeValues(
                    large.open(i < 3 ? LargeInventory.LIST : LargeInventory.SUMMARY)));

    api.visit(api.own("localhost")).expect(200);
    api.get("/systems?limit=1").expect(200);
    assertThat(Web.get(server.url() + "/health/ready").statusCode()).isEqualTo(200);
    assertThat(readers.join()).containsOnly(HOSTS);
  }

  @Test
  void aCrowdOfLargeReportsIsStored() {
    Map<String, String> properties = Map.of("java.library.path", "é".repeat(500_000));

    var statuses = Parallel.start(40, 40, i -> api.report("report" + i, properties).status());

    assertThat(statuses.join()).containsOnly(201);
  }

  @Test
  void aRefusedLargeReportGivesUpItsTurn() {
    for (int i = 0; i <= Limits.LARGE_BODIES; i++) {
      api.report("refused", Map.of("status", "x".repeat(100_000))).expect(400);
      api.report("not a name", Map.of("os.name", "x".repeat(100_000))).expect(400);
    }
  }

  @Test
  void oneThatFailsHalfwayIsNotJsonAndTheNextIsWhole() throws IOException, SQLException {
    InputStream begun = large.open(LargeInventory.LIST);

    try (Connection connection = DriverManager.getConnection(database);
        Statement sql = connection.createStatement()) {
      sql.execute("ALTER TABLE systems RENAME TO away");
      try {
        assertThatThrownBy(() -> large.wholeValues(begun)).isInstanceOf(JsonParseException.class);
      } finally {
        sql.execute("ALTER TABLE away RENAME TO systems");
      }
    }

    assertThat(large.wholeValues(large.open(LargeInventory.LIST))).isEqualTo(HOSTS);
  }

  @Test
  void oneThatFailsBeforeItsFirstByteIsAProblem() throws SQLException {
    try (Connection connection = DriverManager.getConnection(database);
        Statement sql = connection.createStatement()) {
      // The counts come from the index, and only the values from this column.
      sql.execute("ALTER TABLE system_properties RENAME value TO away");
      try {
        api.get("/summary/java.class.path").expectProblem(503, "database");
      } finally {
        sql.execute("ALTER TABLE system_properties RENAME away TO value");
      }
    }
  }
}
