<server description="Inventory service">
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>jsonb-3.0</feature>
    <feature>cdi-4.0</feature>
    <feature>mpConfig-3.1</feature>
    <feature>concurrent-3.0</feature>
    <feature>mpRestClient-4.0</feature>
    <!-- Serves /openapi and /openapi/ui. -->
    <feature>mpOpenAPI-4.1</feature>
  </featureManager>

  <variable name="http.port" defaultValue="9080"/>

  <!-- Loopback only: the service has no authentication, and it calls any host that it is asked to. -->
  <httpEndpoint id="defaultHttpEndpoint" host="localhost" httpPort="${http.port}" httpsPort="-1"/>

  <!-- A visit to localhost takes three threads: one waits, one calls, and one responds. -->
  <executor coreThreads="80"/>

  <!-- Dates that the tests can read in any language, and no warning for each Rest Client built. -->
  <logging isoDateFormat="true"
           traceSpecification="*=info:org.jboss.resteasy.microprofile.client.*=severe"/>

  <webApplication location="inventory.war" contextRoot="/"/>
</server>
