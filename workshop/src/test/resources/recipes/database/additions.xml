<featureManager>
  <feature>persistence-3.1</feature>
</featureManager>
<variable name="database.url" defaultValue="jdbc:h2:./books;WRITE_DELAY=0"/>
