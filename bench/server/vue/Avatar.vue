<script setup>
defineProps(["person"]);
</script>

<template>
  <img class="avatar" :src="person.avatar" :alt="person.name" />
</template>
