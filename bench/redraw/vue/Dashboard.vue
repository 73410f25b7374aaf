<script setup>
import Panel from "./Panel.vue";
defineProps(["data"]);
</script>

<template>
  <main>
    <h1>{{ data.title }}</h1>
    <Panel v-for="panel in data.panels" :panel />
  </main>
</template>
