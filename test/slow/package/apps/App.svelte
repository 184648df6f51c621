<script lang="ts">
  let angle = $state(10);
  let bound = $state(2);
  const valueText = (degrees: number) => `${degrees} points`;
</script>

<pivot-arm interactive {angle} step="5" form="f" {valueText} oninput={(event) => (angle = event.angle)}></pivot-arm>
<spin-record rpm={angle} paused={angle > 10} spin-up="0.5s"></spin-record>
<output>{angle}</output>
<form id="f">
  <pivot-dial interactive name="bound" max="10" value={bound} oninput={(event) => (bound = event.currentTarget.valueAsNumber)}></pivot-dial>
</form>
<p>{JSON.stringify({ bound })}</p>
