<script setup>
import Card from "./Card.vue";
defineProps(["panel"]);
</script>

<template>
  <section class="panel">
    <h2>{{ panel.title }}</h2>
    <div class="cards"><Card v-for="card in panel.cards" :card /></div>
  </section>
</template>
