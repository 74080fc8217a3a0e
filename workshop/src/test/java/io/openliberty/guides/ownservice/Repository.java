package io.openliberty.guides.ownservice;

import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.Path;

/** The part of this repository that making a project needs. */
final class Repository {

  static final Folder TEMPLATE = new Folder(Path.of("template"));

  private Repository() {}

  static Folder copyTo(Path target) {
    Folder copy = new Folder(target);
    Folder.REPOSITORY.files("workshop/NewProject.java").forEach(copy::write);
    Folder template = TEMPLATE.copyProjectTo(target.resolve("workshop/template"));
    for (String file : new String[] {"README.adoc", ".gitignore"}) {
      template.write(file, TEMPLATE.read(file));
    }
    return copy;
  }

  /** Does to a new project's files what all the steps of the second guide do. */
  static void follow(Guide guide, Folder books) {
    guide.only("delete=1").lines().forEach(books::delete);
    for (int step = 1; step <= 7; step++) {
      guide.listings(step).forEach(books::write);
    }
  }

  /** Runs NewProject, into a folder that stays for a look after a failure. */
  static Folder newProject(String javaPackage) throws IOException {
    Path folder = Liberty.newFolder("project");
    Program.java("NewProject.java", javaPackage, folder.toString()).run();
    return new Folder(folder);
  }
}
