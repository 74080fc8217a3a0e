package io.openliberty.guides.checker.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * A goal that fails ends the build, and so would leave the server running. This first runs the
 * {@code liberty:stop} that was still to come. Where none was, as beside dev mode, the server
 * stays.
 */
record PlannedStop(
    MavenSession session,
    MojoExecution check,
    LifecycleExecutor lifecycle,
    BuildPluginManager plugins) {
  void run(Log log) {
    MavenProject current = session.getCurrentProject();
    // From the command line, the check runs once for all the modules.
    for (MavenProject project :
        check.getSource() == MojoExecution.Source.CLI ? session.getProjects() : List.of(current)) {
      session.setCurrentProject(project);
      try {
        for (MojoExecution stop : stops()) {
          plugins.executeMojo(session, stop);
        }
      } catch (Exception e) {
        // Maven declares a dozen kinds, and none may hide the findings.
        log.warn("The server of " + project.getArtifactId() + " could not be stopped.", e);
      }
    }
    session.setCurrentProject(current);
  }

  private List<MojoExecution> stops() throws Exception {
    String[] goals =
        session.getGoals().isEmpty()
            ? session.getTopLevelProject().getDefaultGoal().split("\\s+")
            : session.getGoals().toArray(String[]::new);
    return lifecycle.calculateExecutionPlan(session, goals).getMojoExecutions().stream()
        .dropWhile(
            it ->
                !it.getArtifactId().equals(check.getArtifactId())
                    || !it.getExecutionId().equals(check.getExecutionId()))
        .filter(
            it ->
                it.getArtifactId().equals("liberty-maven-plugin")
                    && it.getGoal().matches("(test-)?stop"))
        .limit(1)
        .toList();
  }
}
