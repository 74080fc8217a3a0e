<server>
  <featureManager>
    <feature>appSecurity-5.0</feature>
  </featureManager>
  <variable name="desk.password" defaultValue=""/>
  <basicRegistry>
    <user name="ada" password="${desk.password}"/>
    <group name="staff"><member name="ada"/></group>
  </basicRegistry>
</server>
