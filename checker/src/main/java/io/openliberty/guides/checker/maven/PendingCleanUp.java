package io.openliberty.guides.checker.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * A goal that fails ends the build, and so would leave servers and containers running. This first
 * runs what was still to come of {@code post-integration-test} and {@code liberty:stop}. Where
 * nothing was, as beside dev mode, the server stays.
 */
record PendingCleanUp(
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
      for (MojoExecution goal : pending(log)) {
        try {
          log.info("Cleaning up with " + goal);
          plugins.executeMojo(session, goal);
        } catch (Exception e) {
          // Maven declares many kinds, and none may hide the findings or keep the server running.
          log.warn("The clean-up failed.", e);
        }
      }
    }
    session.setCurrentProject(current);
  }

  private List<MojoExecution> pending(Log log) {
    String[] goals =
        session.getGoals().isEmpty()
            ? session.getTopLevelProject().getDefaultGoal().split("\\s+")
            : session.getGoals().toArray(String[]::new);
    try {
      return lifecycle.calculateExecutionPlan(session, goals).getMojoExecutions().stream()
          .dropWhile(
              it ->
                  !it.getArtifactId().equals(check.getArtifactId())
                      || !it.getExecutionId().equals(check.getExecutionId()))
          .skip(1)
          .filter(PendingCleanUp::cleansUp)
          .toList();
    } catch (Exception e) {
      log.warn("The build's clean-up could not be found.", e);
      return List.of();
    }
  }

  private static boolean cleansUp(MojoExecution goal) {
    return "post-integration-test".equals(goal.getLifecyclePhase())
        || (goal.getArtifactId().equals("liberty-maven-plugin")
            && goal.getGoal().matches("(test-)?stop"));
  }
}
