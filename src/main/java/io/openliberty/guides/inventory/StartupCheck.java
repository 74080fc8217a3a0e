package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.model.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Instance;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.logging.Logger;

/** Makes a start that cannot work fail at once, with its cause. */
@ApplicationScoped
public class StartupCheck {
  private static final Logger LOG = Logger.getLogger(StartupCheck.class.getName());

  /** A system property, because it must outlast the application, which dev mode restarts. */
  private static final String STARTED_BEFORE = "inventory.port.checked";

  /** Builds everything now, so that a bad setting stops the start rather than the first request. */
  void start(@Observes Startup startup, Settings settings, Instance<HostScanner> service) {
    try {
      checkAddress(settings);
      settings.checkAll();
      service.get();
    } catch (RuntimeException | LinkageError failure) {
      if (settings.standalone()) {
        exit(failure);
      }
      throw failure;
    }
  }

  /** Liberty would only say that it cannot bind, and its own onError=FAIL exits with status 0. */
  private static void checkAddress(Settings settings) {
    // Liberty opens the port after the application's first start. From then on it is taken by us.
    boolean first = System.setProperty(STARTED_BEFORE, "true") == null;
    String host = settings.httpHost();
    int port = settings.httpPort();
    if (!canBind(host, 0)) {
      throw new StartupException(
          "http.host", Text.quote(host) + " is not an address of this machine");
    }
    if (first && !canBind(host, port)) {
      String complaint =
          "Port "
              + port
              + " is taken. Stop the program that has it, or run 'export HTTP_PORT=9081'"
              + " (PowerShell: '$env:HTTP_PORT=9081') and start again";
      if (settings.standalone()) {
        throw new StartupException("http.port", complaint);
      }
      LOG.severe(complaint + ".");
    }
  }

  private static boolean canBind(String host, int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(
          host.equals("*") ? new InetSocketAddress(port) : new InetSocketAddress(host, port));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Liberty would run on without the application, and no supervisor would notice. */
  private static void exit(Throwable failure) {
    // Closing the console keeps Liberty's farewell from burying the cause. Its log has both.
    try (PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out));
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err))) {
      out.flush();
      err.println(
          "Cannot start. "
              + (failure instanceof StartupException ? failure.getMessage() : failure));
    }
    // On its own thread, because Liberty's shutdown waits for this one.
    new Thread(() -> System.exit(1)).start();
  }
}
