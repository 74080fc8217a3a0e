<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
<!-- Maven fills these in from pom.xml. As XML, a value can have several lines and any character. -->
<properties>
  <entry key="title"><![CDATA[${project.name}]]></entry>
  <entry key="description"><![CDATA[${project.description}]]></entry>
  <entry key="contact.name"><![CDATA[${project.developers[0].name}]]></entry>
  <entry key="contact.email"><![CDATA[${project.developers[0].email}]]></entry>
  <entry key="contact.url"><![CDATA[${project.developers[0].url}]]></entry>
  <entry key="license.name"><![CDATA[${project.licenses[0].name}]]></entry>
  <entry key="license.url"><![CDATA[${project.licenses[0].url}]]></entry>
</properties>
