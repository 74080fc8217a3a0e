package io.openliberty.guides.inventory.store;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** A real database behind a driver that fails once, at a chosen step of this thread's work. */
final class FaultyDriver {
  private static final Pattern STEP =
      Pattern.compile("execute.*|prepareStatement|addBatch|next|commit|setAutoCommit");

  private final Thread thread = Thread.currentThread();
  private final AtomicInteger stepsLeft = new AtomicInteger();
  private Throwable failure;

  Engine before(Engine real) {
    DataSource source = (DataSource) wrap(DataSource.class, real.source());
    return new Engine(real.name(), source, real.migrationSource(), real.writers(), real.setUp());
  }

  void failAt(int step, Throwable thrown) {
    stepsLeft.set(step);
    failure = thrown;
  }

  /** Calls off a failure that has not come, and tells whether it had. */
  boolean hasFailed() {
    return stepsLeft.getAndSet(0) <= 0;
  }

  private Object wrap(Class<?> type, Object real) {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (Thread.currentThread() == thread
              && STEP.matcher(method.getName()).matches()
              && stepsLeft.decrementAndGet() == 0) {
            throw failure;
          }
          try {
            Object result = method.invoke(real, arguments);
            Class<?> returned = method.getReturnType();
            boolean isJdbc = returned.isInterface() && returned.getPackageName().equals("java.sql");
            return isJdbc && result != null ? wrap(returned, result) : result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }
}
