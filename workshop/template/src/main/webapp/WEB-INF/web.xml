<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <!-- Without this, a form that names no charset is garbled. -->
  <request-character-encoding>UTF-8</request-character-encoding>

  <!-- Liberty rejects some requests before any mapper runs, and would respond in HTML. -->
  <error-page>
    <error-code>400</error-code>
    <location>/malformed.json</location>
  </error-page>
</web-app>
