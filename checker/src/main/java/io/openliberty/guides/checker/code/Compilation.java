package io.openliberty.guides.checker.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import io.openliberty.guides.checker.project.Archives;
import io.openliberty.guides.checker.project.Build;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.War;
import io.openliberty.guides.checker.server.Deployment;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A trial compilation that writes nothing. Maven's class path is not known, so Liberty's own APIs
 * stand in for it.
 *
 * @param unbuilt the sources and settings that are newer than the build
 * @param isConclusive whether there are errors that this makeshift class path cannot have caused
 */
public record Compilation(
    List<String> unbuilt, List<Diagnostic<? extends JavaFileObject>> errors, boolean isConclusive) {

  public static final Compilation NONE = new Compilation(List.of(), List.of(), false);
  private static final String CLASS_PATH = ".*(doesnt.exist|cant.access|not.supported.*)";
  private static final String SYNTAX =
      "compiler\\.err\\.(expected.*|illegal\\.(char|start).*|premature\\.eof|unclosed.*|not\\.stmt|class\\.public\\.should\\.be\\.in\\.file)";

  public static Compilation of(Project project, Build build, ServerLog log) {
    List<JavaSource> sources = build.uncompiled();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null || sources.isEmpty()) {
      return new Compilation(build.unbuilt(), List.of(), false);
    }
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var options =
          List.of(
              "-proc:none",
              "-cp",
              classPath(project, log),
              "-sourcepath",
              project.path(Project.JAVA).toString());
      var units =
          files.getJavaFileObjectsFromPaths(
              sources.stream().map(it -> project.path(it.file())).toList());
      var task =
          (JavacTask)
              compiler.getTask(new StringWriter(), files, diagnostics, options, null, units);
      task.parse();
      if (diagnostics.getDiagnostics().stream().noneMatch(Compilation::isError)) {
        task.analyze();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    var errors = diagnostics.getDiagnostics().stream().filter(Compilation::isError).toList();
    // Lombok and its like add methods, and a library may be missing here that Maven has.
    boolean generated =
        JavaSource.readAll(project).stream().anyMatch(it -> it.code().contains("import lombok."));
    boolean faithful =
        log.exists()
            && !generated
            && errors.stream().noneMatch(it -> it.getCode().matches(CLASS_PATH));
    var certain =
        errors.stream().filter(error -> faithful || error.getCode().matches(SYNTAX)).toList();
    return new Compilation(
        build.unbuilt(), certain.isEmpty() && !generated ? errors : certain, !certain.isEmpty());
  }

  private static String classPath(Project project, ServerLog log) {
    List<Path> places = new ArrayList<>(List.of(project.path(project.classes())));
    try (Archives archives = new Archives()) {
      War war = Deployment.read(project, ServerConfig.read(project, log), log, archives).war();
      // An open archive's name is that of its file.
      war.libraries()
          .forEach(
              it -> places.add(Disk.isLoose(it) ? it : Path.of(it.getFileSystem().toString())));
    }
    log.header("wlp.install.dir").stream()
        .flatMap(directory -> Disk.below(Path.of(directory, "dev", "api")).stream())
        .filter(file -> Disk.name(file).endsWith(".jar"))
        // By their names, this puts the newest version of each API first.
        .sorted(Comparator.comparing(Disk::name).reversed())
        .forEach(places::add);
    return places.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static boolean isError(Diagnostic<?> found) {
    return found.getKind() == Diagnostic.Kind.ERROR && found.getSource() != null;
  }
}
