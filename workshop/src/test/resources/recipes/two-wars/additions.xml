<server>
  <webApplication location="staff.war" contextRoot="/staff"/>
</server>
