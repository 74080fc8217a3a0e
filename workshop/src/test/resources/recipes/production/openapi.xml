<server>
  <featureManager>
    <feature>mpOpenAPI-4.1</feature>
  </featureManager>
</server>
