<?xml version="1.0"?>
<opsa-mef>
  <define-fault-tree name="server-room">
    <define-gate name="overheats">
      <label>The server room overheats</label>
      <and><gate name="no-cooling"/><gate name="no-warning"/></and>
    </define-gate>
    <define-gate name="no-cooling">
      <or><gate name="no-power"/><gate name="chillers"/></or>
    </define-gate>
    <define-gate name="no-power">
      <and><basic-event name="grid"/><gate name="no-backup"/></and>
    </define-gate>
    <define-gate name="no-backup">
      <or><basic-event name="diesel"/><basic-event name="switch"/></or>
    </define-gate>
    <define-gate name="chillers">
      <atleast min="2">
        <basic-event name="chiller-1"/><basic-event name="chiller-2"/><basic-event name="chiller-3"/>
      </atleast>
    </define-gate>
    <define-gate name="no-warning">
      <or><gate name="sensors"/><gate name="no-pager"/></or>
    </define-gate>
    <define-gate name="sensors">
      <and><basic-event name="sensor-1"/><basic-event name="sensor-2"/></and>
    </define-gate>
    <define-gate name="no-pager">
      <and><basic-event name="grid"/><basic-event name="battery"/></and>
    </define-gate>
    <define-basic-event name="grid"><label>The mains fail</label></define-basic-event>
    <define-basic-event name="diesel"><label>The generator does not start</label></define-basic-event>
    <define-basic-event name="switch"><label>The transfer switch sticks</label></define-basic-event>
    <define-basic-event name="battery"><label>The pager's battery is flat</label></define-basic-event>
  </define-fault-tree>
</opsa-mef>
