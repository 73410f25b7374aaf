<script setup>
defineProps(["stat"]);
</script>

<template>
  <div class="stat" :class="{ odd: stat.value % 2 }">
    <span class="name">{{ stat.name }}</span>
    <b class="value">{{ stat.value }}</b>
    <button @click="stat.value++">More</button>
  </div>
</template>
