<server description="The least that the recipes need. A sample's additions.xml goes at its end.">
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>jsonb-3.0</feature>
    <feature>mpOpenAPI-4.1</feature>
  </featureManager>

  <httpEndpoint id="defaultHttpEndpoint" host="localhost" httpPort="${http.port}" httpsPort="-1"/>
  <webApplication location="samples.war" contextRoot="/"/>
</server>
