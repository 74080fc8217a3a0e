<server>
  <mpOpenAPI openAPIVersion="3.0"/>
</server>
