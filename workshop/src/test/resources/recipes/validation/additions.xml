<server>
  <featureManager>
    <feature>beanValidation-3.0</feature>
  </featureManager>
</server>
