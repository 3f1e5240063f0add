<opsa-mef>
  <define-fault-tree name="guard">
    <define-gate name="top"><and><basic-event name="a"/><basic-event name="b"/></and></define-gate>
    <define-basic-event name="a"><float value="0.1"/></define-basic-event>
    <define-basic-event name="b"><float value="0.2"/></define-basic-event>
  </define-fault-tree>
</opsa-mef>
