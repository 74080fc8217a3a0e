package io.openliberty.guides.inventory.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;

/** A host on loopback that a test plays, byte by byte. */
public final class FakeHost implements AutoCloseable {
  public static final String JAVA_11 = "{\"java.version\":\"11\"}";

  /** What the host does once it has read a request. It then waits for the next one. */
  public interface Behavior {
    void answer(Socket socket) throws IOException, InterruptedException;
  }

  private final ServerSocket listener;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private volatile Behavior behavior;

  public FakeHost(Behavior behavior) throws IOException {
    this("127.0.0.1", behavior);
  }

  public FakeHost(String address, Behavior behavior) throws IOException {
    this(address, 0, behavior);
  }

  public FakeHost(String address, int port, Behavior behavior) throws IOException {
    this.behavior = behavior;
    listener = new ServerSocket(port, 512, InetAddress.getByName(address));
    threads.execute(this::accept);
  }

  public static Behavior json(String body) {
    return reply("200 OK\r\nContent-Type: application/json", body.getBytes(UTF_8));
  }

  /** Sends a status, any headers after it, and a body of declared length. */
  public static Behavior reply(String statusAndHeaders, byte[] body) {
    return raw(
        "HTTP/1.1 "
            + statusAndHeaders
            + "\r\nContent-Length: "
            + body.length
            + "\r\n\r\n"
            + new String(body, ISO_8859_1));
  }

  public static Behavior raw(String bytes) {
    return socket -> socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
  }

  /** Answers properly, but only once the latch is open. */
  public static Behavior after(CountDownLatch release) {
    return socket -> {
      release.await();
      json(JAVA_11).answer(socket);
    };
  }

  public void become(Behavior next) {
    behavior = next;
  }

  public int port() {
    return listener.getLocalPort();
  }

  public String name() {
    return listener.getInetAddress().getHostAddress() + ":" + port();
  }

  /** The request line and headers of each request so far. */
  public List<String> requests() {
    return requests;
  }

  public int openConnections() {
    return open.size();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = listener.accept();
        open.add(socket);
        threads.execute(() -> serve(socket));
      }
    } catch (IOException | RejectedExecutionException closed) {
      // The test is over.
    }
  }

  private void serve(Socket socket) {
    try (socket) {
      while (true) {
        requests.add(readHead(socket.getInputStream()));
        behavior.answer(socket);
      }
    } catch (IOException | InterruptedException gone) {
      // The caller hung up, or the test is over.
    } finally {
      open.remove(socket);
    }
  }

  static String readHead(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
      int next = in.read();
      if (next < 0) {
        throw new IOException("The connection ended after: " + head);
      }
      head.append((char) next);
    }
    return head.toString();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
    for (Socket socket : open) {
      socket.close();
    }
  }
}
