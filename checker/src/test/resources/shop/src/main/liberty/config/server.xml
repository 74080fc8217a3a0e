<server>
  <featureManager>
    <feature>restfulWS-3.1</feature>
    <feature>servlet-6.0</feature>
    <feature>jsonb-3.0</feature>
    <feature>cdi-4.0</feature>
    <feature>mpOpenAPI-4.1</feature>
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="localhost" httpPort="${http.port}" httpsPort="-1"/>
  <applicationMonitor pollingRate="100ms"/>
  <config monitorInterval="100ms"/>
  <webApplication location="shop.war" contextRoot="/store"/>
</server>
