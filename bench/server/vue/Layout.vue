<script setup>
defineProps(["title"]);
</script>

<template>
  <div class="layout">
    <h1>{{ title }}</h1>
    <main><slot /></main>
  </div>
</template>
