<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.openliberty.guides</groupId>
  <artifactId>inventory-start</artifactId>
  <version>1.0.0</version>
  <packaging>war</packaging>

  <licenses>
    <license>
      <name>Eclipse Public License - v 1.0</name>
      <url>https://www.eclipse.org/legal/epl-v10.html</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <surefire.version>3.5.6</surefire.version>

    <!-- For another port, set HTTP_PORT in the environment, or pass "-Dhttp.port=9081". -->
    <http.port>9080</http.port>
    <liberty.var.http.port>${http.port}</liberty.var.http.port>
  </properties>

  <dependencies>
    <!-- Liberty provides these. -->
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <version>10.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile</groupId>
      <artifactId>microprofile</artifactId>
      <version>7.1</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.cxf</groupId>
      <artifactId>cxf-rt-rs-client</artifactId>
      <version>4.1.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Brings Jackson, with which the tests read JSON. -->
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>3.0.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>inventory</finalName>

    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <!-- Maven would keep a class that dev mode compiled, even once its source is gone. -->
            <id>drop-old-classes</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}</directory>
                </fileset>
                <fileset>
                  <directory>${project.build.testOutputDirectory}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-war-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <!-- Otherwise a class or a page that you have deleted stays in the WAR. -->
          <outdatedCheckPath>/</outdatedCheckPath>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin>
        <groupId>io.openliberty.tools</groupId>
        <artifactId>liberty-maven-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <runtimeArtifact>
            <groupId>io.openliberty</groupId>
            <artifactId>openliberty-runtime</artifactId>
            <version>26.0.0.3</version>
            <type>zip</type>
          </runtimeArtifact>
          <!-- In seconds. A laptop with a virus scanner can need more than the default. -->
          <serverStartTimeout>120</serverStartTimeout>
        </configuration>
        <executions>
          <execution>
            <id>start-for-tests</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>create</goal>
              <goal>deploy</goal>
              <goal>test-start</goal>
            </goals>
          </execution>
          <execution>
            <id>stop-after-tests</id>
            <phase>post-integration-test</phase>
            <goals>
              <goal>test-stop</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
      </plugin>
      <plugin>
        <!-- Dev mode runs this after the tests; unpinned, it ends in a stack trace. -->
        <artifactId>maven-surefire-report-plugin</artifactId>
        <version>${surefire.version}</version>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <runOrder>alphabetical</runOrder>
          <trimStackTrace>true</trimStackTrace>
          <systemPropertyVariables>
            <server.port>${liberty.var.http.port}</server.port>
            <!-- Keeps the validator from warning that it has no logger. -->
            <slf4j.internal.verbosity>ERROR</slf4j.internal.verbosity>
            <!-- With these, ProgressIT builds ../checker. -->
            <maven.home>${maven.home}</maven.home>
            <maven.network>offline=${session.offline}</maven.network>
            <maven.settings>${session.request.userSettingsFile.path}</maven.settings>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>port-from-environment</id>
      <activation>
        <property>
          <name>env.HTTP_PORT</name>
        </property>
      </activation>
      <properties>
        <http.port>${env.HTTP_PORT}</http.port>
      </properties>
    </profile>
  </profiles>
</project>
