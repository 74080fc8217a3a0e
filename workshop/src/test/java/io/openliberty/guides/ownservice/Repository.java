package io.openliberty.guides.ownservice;

import io.openliberty.guides.course.Folder;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.Path;

/** The part of this repository that making a project needs. */
final class Repository {

  private Repository() {}

  static Folder copyTo(Path target) {
    Folder copy = new Folder(target);
    Folder.REPOSITORY.files("workshop/NewProject.java").forEach(copy::write);
    Folder.REPOSITORY.files("workshop/template").forEach(copy::write);
    Folder.FINISH.copyProjectTo(target.resolve("finish"));
    copy.write("finish/.gitignore", Folder.FINISH.read(".gitignore"));
    return copy;
  }

  /** Runs NewProject, into a folder that stays for a look after a failure. */
  static Folder newProject(String javaPackage) throws IOException {
    Path folder = Liberty.newFolder("project");
    Program.java("NewProject.java", javaPackage, folder.toString()).run();
    return new Folder(folder);
  }
}
