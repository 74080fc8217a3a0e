<server>
  <featureManager>
    <feature>mpJwt-2.1</feature>
  </featureManager>
</server>
