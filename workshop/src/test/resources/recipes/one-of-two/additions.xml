<server>
  <mpOpenAPI>
    <excludeApplication>staff</excludeApplication>
  </mpOpenAPI>
</server>
