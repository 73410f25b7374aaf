<script setup>
defineProps(["kind"]);
</script>

<template>
  <span class="badge" :class="kind"><slot /></span>
</template>
