<script setup>
import Stat from "./Stat.vue";
defineProps(["card"]);
</script>

<template>
  <article class="card">
    <h3>{{ card.title }}</h3>
    <div class="stats"><Stat v-for="stat in card.stats" :stat /></div>
  </article>
</template>
