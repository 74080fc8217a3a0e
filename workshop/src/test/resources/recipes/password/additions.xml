<server>
  <featureManager>
    <feature>appSecurity-5.0</feature>
  </featureManager>
  <basicRegistry>
    <user name="ada" password="${env.DESK_PASSWORD}"/>
    <group name="staff"><member name="ada"/></group>
  </basicRegistry>
</server>
