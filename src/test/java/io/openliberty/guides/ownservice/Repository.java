package io.openliberty.guides.ownservice;

import io.openliberty.guides.course.Folder;
import java.nio.file.Path;

/** The part of this repository that making a project needs. */
final class Repository {

  private Repository() {}

  static Folder copyTo(Path target) {
    Folder original = new Folder(Path.of(""));
    Folder copy = new Folder(target);
    original.files("workshop").forEach(copy::write);
    Folder.FINISH.copyProjectTo(target.resolve("finish"));
    copy.write("finish/.gitignore", Folder.FINISH.read(".gitignore"));
    return copy;
  }
}
