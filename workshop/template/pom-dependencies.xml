    <!-- Judges request bodies, and in the tests, answers. It brings Jackson. -->
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>3.0.9</version>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>org.openapitools.openapidiff</groupId>
      <artifactId>openapi-diff-core</artifactId>
      <version>2.1.2</version>
      <scope>test</scope>
    </dependency>
