<server description="Example API">
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>jsonb-3.0</feature>
    <feature>cdi-4.0</feature>
    <feature>mpConfig-3.1</feature>
    <!-- Enforces constraints such as @NotBlank. Without this, they are only documented. -->
    <feature>beanValidation-3.0</feature>
    <!-- Serves /openapi and /openapi/ui. The request package needs it too, so keep it on. -->
    <feature>mpOpenAPI-4.1</feature>
  </featureManager>

  <variable name="http.host" defaultValue="localhost"/>
  <variable name="http.port" defaultValue="9080"/>

  <!-- Only this machine can call it. For others, set HTTP_HOST to *. -->
  <httpEndpoint id="defaultHttpEndpoint" host="${http.host}" httpPort="${http.port}" httpsPort="-1"/>

  <!-- Dates that the tests can read in any language. -->
  <logging isoDateFormat="true"/>

  <webApplication location="example.war" contextRoot="/"/>
</server>
