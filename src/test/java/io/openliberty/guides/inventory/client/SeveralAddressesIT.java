package io.openliberty.guides.inventory.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The name two.test has the addresses 127.0.0.2 and 127.0.0.1, in that order. */
@OwnServer
@EnabledOnOs(OS.LINUX)
class SeveralAddressesIT {
  private static final String FIRST = "127.0.0.2";

  @AutoClose private final Api api = Servers.api();
  @AutoClose private final FakeHost second = new FakeHost(FakeHost.json(FakeHost.JAVA_11));
  private final String name = api.own("two.test:" + second.port());

  SeveralAddressesIT() throws IOException {}

  private void assertReached() {
    assertThat(api.visit(name).expect(200).json()).isEqualTo(Trees.json(FakeHost.JAVA_11));
  }

  @Test
  void theSecondAnswersWhenNothingListensAtTheFirst() {
    assertReached();
  }

  /** Linux ignores new connections while a listener's backlog is full. */
  @Test
  void theSecondAnswersWhenTheFirstNeverAccepts() throws IOException {
    try (ServerSocket full = new ServerSocket(second.port(), 1, InetAddress.getByName(FIRST));
        Socket one = new Socket(FIRST, full.getLocalPort());
        Socket other = new Socket(FIRST, one.getPort())) {
      assertThat(other.isConnected()).isTrue();
      assertReached();
    }
  }

  @Test
  void theSecondAnswersWhenTheFirstSaysNothingWhichIsThenDropped() throws IOException {
    try (FakeHost first = new FakeHost(FIRST, second.port(), socket -> {})) {
      assertReached();
      assertThat(first.requests()).hasSize(1);
      await().until(() -> first.openConnections() == 0);
    }
  }

  @Test
  void aSlowFirstIsNotGivenUpForASecondThatFails() throws IOException {
    CountDownLatch secondHasFailed = new CountDownLatch(1);
    second.become(
        socket -> {
          FakeHost.reply("500 Oops", new byte[0]).answer(socket);
          secondHasFailed.countDown();
        });

    try (FakeHost first = new FakeHost(FIRST, second.port(), FakeHost.after(secondHasFailed))) {
      assertReached();
      assertThat(first.requests()).hasSize(1);
    }
  }
}
