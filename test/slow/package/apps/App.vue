<script setup lang="ts">
import { ref } from 'vue';

const angle = ref(10);
const bound = ref(2);
const attribute = ref(2);
const modelled = ref(3);
const valueText = (degrees: number) => `${degrees} points`;
</script>

<template>
  <pivot-arm
    interactive
    :angle="angle"
    step="5"
    form="f"
    :valueText="valueText"
    @input="angle = $event.angle"
  />
  <spin-record :rpm="angle" :paused="angle > 10" spin-up="0.5s" />
  <output>{{ angle }}</output>
  <form id="f">
    <pivot-dial
      interactive
      name="bound"
      max="10"
      :value="bound"
      @input="bound = $event.target.valueAsNumber"
    />
    <pivot-dial
      interactive
      name="attribute"
      max="10"
      :value.attr="attribute"
      @input="attribute = $event.target.valueAsNumber"
    />
    <pivot-dial v-model.number="modelled" interactive name="modelled" max="10" />
  </form>
  <p>{{ JSON.stringify({ bound, attribute, modelled }) }}</p>
  <!-- @vue-expect-error There is no such renderer. -->
  <spin-record v-if="!angle" renderer="canvas" />
</template>
