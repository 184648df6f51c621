<script setup lang="ts">
import { ref } from 'vue';

const angle = ref(10);
const valueText = (degrees: number) => `${degrees} points`;
</script>

<template>
  <pivot-arm interactive :angle="angle" step="5" :valueText="valueText" @input="angle = $event.angle" />
  <spin-record :rpm="angle" :paused="angle > 10" spin-up="0.5s" />
  <output>{{ angle }}</output>
  <!-- @vue-expect-error There is no such renderer. -->
  <spin-record v-if="!angle" renderer="canvas" />
</template>
