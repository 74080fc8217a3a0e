<?xml version="1.0" encoding="UTF-8"?>
<server description="Inventory App">
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>servlet-6.0</feature>
    <feature>jsonb-3.0</feature>
    <feature>jsonp-2.1</feature>
    <feature>cdi-4.0</feature>
    <feature>beanValidation-3.0</feature>
    <feature>concurrent-3.0</feature>
    <feature>mpConfig-3.1</feature>
    <feature>mpOpenAPI-4.1</feature>
    <feature>mpHealth-4.0</feature>
    <feature>mpMetrics-5.1</feature>
    <feature>mpTelemetry-2.1</feature>
  </featureManager>

  <!-- The environment overrides these: http.port is HTTP_PORT. -->
  <variable name="http.host" defaultValue="localhost"/>
  <variable name="http.port" defaultValue="9080"/>
  <variable name="inventory.cors.origins" defaultValue=""/>

  <httpEndpoint id="defaultHttpEndpoint" host="${http.host}" httpPort="${http.port}" httpsPort="-1"/>

  <webApplication location="inventory.war" contextRoot="/">
    <!-- For the OpenTelemetry API. -->
    <classloader apiTypeVisibility="+third-party"/>
  </webApplication>
  <!-- The port opens when the application has started, however slow the machine or migration. -->
  <applicationManager startTimeout="10m" autoExpand="true"/>

  <!-- Only the application has beans (see WEB-INF/beans.xml), so CDI need not search its libraries.
       Liberty would announce that as a warning. -->
  <cdi enableImplicitBeanArchives="false"/>
  <logging hideMessage="CWOWB1009W"/>

  <!-- A URL pasted as a hostname arrives with %2F. This lets the application explain the mistake,
       where Liberty would send an HTML error page. Take it out if you add security constraints by
       URL pattern, which an encoded path could slip past. -->
  <webContainer skipEncodedCharVerification="true"/>

  <!-- A visit holds a thread while it waits for its host. Liberty starts with a few threads and
       adds more slowly, so silent hosts would stall every other request. These cover the 256
       fetches, and 48 more for everything else, callers that stop reading included. -->
  <executor coreThreads="304"/>

  <!-- The document's server is localhost, which is another origin to a Swagger UI that was opened
       by loopback address. -->
  <cors domain="/inventory"
        allowedOrigins="http://127.0.0.1:${http.port}, http://[::1]:${http.port}, ${inventory.cors.origins}"
        allowedMethods="GET, PUT, POST, DELETE"
        allowedHeaders="Authorization, Content-Type"
        exposeHeaders="Location, Retry-After, WWW-Authenticate, X-Length, X-Offset, X-Limit"/>
  <cors domain="/openapi" allowedOrigins="${inventory.cors.origins}" allowedMethods="GET"/>

  <mpMetrics authentication="false"/>
  <!-- Liberty's per-request statistics are costly (see docs/performance.adoc), and label their
       series with the caller's Host header. Only these cheap ones are collected. -->
  <monitor filter="JVM,ThreadPool"/>
</server>
