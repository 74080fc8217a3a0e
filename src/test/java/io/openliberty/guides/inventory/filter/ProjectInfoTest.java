package io.openliberty.guides.inventory.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.eclipse.microprofile.openapi.models.info.Info;
import org.junit.jupiter.api.Test;

class ProjectInfoTest {
  @Test
  void leavesOutWhatThePomLacksAndThePomsIndentation() {
    Properties pom = new Properties();
    pom.put("title", "Bücher & more");
    pom.put("description", "One line,\n    and C:\\another.");
    pom.put("contact.name", "${project.developers[0].name}");
    pom.put("license.name", "");

    Info info = ProjectInfo.of(pom);

    assertThat(info.getTitle()).isEqualTo("Bücher & more");
    assertThat(info.getDescription()).isEqualTo("One line,\nand C:\\another.");
    assertThat(info.getContact()).isNull();
    assertThat(info.getLicense()).isNull();
  }
}
