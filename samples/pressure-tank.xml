<?xml version="1.0" encoding="UTF-8"?>
<!-- The pressure tank of NUREG-0492 (1981), chapter VIII: its logic and probabilities. -->
<opsa-mef>
  <define-fault-tree name="pressure-tank">
    <define-gate name="burst">
      <label>The tank bursts after pumping starts</label>
      <or>
        <basic-event name="T"/>
        <gate name="pump-runs-on"/>
      </or>
    </define-gate>
    <define-gate name="pump-runs-on">
      <label>The pump runs for too long</label>
      <or>
        <basic-event name="K2"/>
        <gate name="coil-stays-on"/>
      </or>
    </define-gate>
    <define-gate name="coil-stays-on">
      <label>The motor relay stays energised</label>
      <and>
        <basic-event name="S"/>
        <gate name="no-cut-off"/>
      </and>
    </define-gate>
    <define-gate name="no-cut-off">
      <label>The timer circuit does not cut the supply</label>
      <or>
        <basic-event name="S1"/>
        <basic-event name="K1"/>
        <basic-event name="R"/>
      </or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="T"><label>A flaw in the tank</label><float value="5e-6"/></define-basic-event>
    <define-basic-event name="K2"><label>The motor relay sticks</label><float value="3e-5"/></define-basic-event>
    <define-basic-event name="S"><label>The pressure switch sticks</label><float value="1e-4"/></define-basic-event>
    <define-basic-event name="S1"><label>The start switch sticks</label><float value="3e-5"/></define-basic-event>
    <define-basic-event name="K1"><label>The holding relay sticks</label><float value="3e-5"/></define-basic-event>
    <define-basic-event name="R"><label>The timer does not run out</label><float value="1e-4"/></define-basic-event>
  </model-data>
</opsa-mef>
