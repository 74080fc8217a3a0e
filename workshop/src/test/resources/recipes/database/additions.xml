<featureManager>
  <feature>persistence-3.1</feature>
</featureManager>
<variable name="database.url" defaultValue="jdbc:h2:./books;WRITE_DELAY=0"/>
<dataSource jndiName="jdbc/books" type="javax.sql.XADataSource">
  <jdbcDriver libraryRef="global" javax.sql.XADataSource="org.h2.jdbcx.JdbcDataSource"/>
  <properties URL="${database.url}"/>
</dataSource>
