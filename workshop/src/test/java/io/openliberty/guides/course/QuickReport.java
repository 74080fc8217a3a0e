package io.openliberty.guides.course;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.InputSource;

/** The report that Enter would print, without the seconds that Maven and the other tests take. */
final class QuickReport implements AutoCloseable {

  private static final String TEST_REPORT =
      "target/failsafe-reports/TEST-io.openliberty.guides.inventory.ProgressIT.xml";

  private final URLClassLoader testClasses;

  /** Takes the class path from a run of the project's tests, so there must have been one. */
  QuickReport(Folder start) throws Exception {
    String classPath =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "//property[@name='surefire.test.class.path']/@value",
                new InputSource(start.path().resolve(TEST_REPORT).toUri().toString()));
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    testClasses =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  String of(Folder project, int port) throws ReflectiveOperationException {
    ClassLoader ours = Thread.currentThread().getContextClassLoader();
    // Jakarta REST finds its client there.
    Thread.currentThread().setContextClassLoader(testClasses);
    try {
      return testClasses
          .loadClass("io.openliberty.guides.inventory.progress.Progress")
          .getMethod("of", Path.class, int.class)
          .invoke(null, project.path(), port)
          .toString();
    } finally {
      Thread.currentThread().setContextClassLoader(ours);
    }
  }

  @Override
  public void close() throws IOException {
    testClasses.close();
  }
}
