package io.openliberty.guides.inventory.filter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.info.Info;

/** The document's {@code info}, as {@code pom.xml} gives it. */
final class ProjectInfo {
  private ProjectInfo() {}

  static Info read() {
    Properties pom = new Properties();
    try {
      pom.loadFromXML(ProjectInfo.class.getResourceAsStream("/META-INF/project-info.xml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(pom);
  }

  static Info of(Properties pom) {
    // Maven leaves a placeholder as it is where the pom has no value.
    pom.values().removeIf(text -> text.toString().matches("\\$\\{project\\..*}|\\s*"));
    pom.replaceAll((key, text) -> text.toString().replaceAll("\\n[ \\t]+", "\n"));
    Info info =
        OASFactory.createInfo()
            .title(pom.getProperty("title"))
            .description(pom.getProperty("description"));
    if (pom.stringPropertyNames().stream().anyMatch(key -> key.startsWith("contact."))) {
      info.setContact(
          OASFactory.createContact()
              .name(pom.getProperty("contact.name"))
              .email(pom.getProperty("contact.email"))
              .url(pom.getProperty("contact.url")));
    }
    if (pom.containsKey("license.name")) {
      info.setLicense(
          OASFactory.createLicense()
              .name(pom.getProperty("license.name"))
              .url(pom.getProperty("license.url")));
    }
    return info;
  }
}
