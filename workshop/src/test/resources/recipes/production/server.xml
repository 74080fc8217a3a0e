<server description="Each way of keeping the document from the public.">
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>jsonb-3.0</feature>
  </featureManager>

  <variable name="openapi.file" defaultValue="openapi.xml"/>
  <include location="${openapi.file}" optional="true"/>

  <mpOpenAPI docPath="/docs/openapi" uiPath="/docs"/>

  <httpEndpoint id="defaultHttpEndpoint" host="localhost" httpPort="${http.port}" httpsPort="-1"/>

  <variable name="docs.port" defaultValue="9081"/>
  <httpEndpoint id="internal" host="localhost" httpPort="${docs.port}" httpsPort="-1"/>
  <virtualHost id="default_host" allowFromEndpointRef="internal"/>
  <virtualHost id="public">
    <hostAlias>*:${http.port}</hostAlias>
    <hostAlias>*:80</hostAlias>
    <hostAlias>*:443</hostAlias>
  </virtualHost>
  <webApplication location="samples.war" contextRoot="/">
    <web-bnd><virtual-host name="public"/></web-bnd>
  </webApplication>
</server>
