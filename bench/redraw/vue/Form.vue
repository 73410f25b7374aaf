<script setup>
defineProps(["data"]);
</script>

<template>
  <form>
    <label v-for="field in data.fields" class="field"
      ><span>{{ field.label }}</span
      ><input type="text" v-model="field.value"
    /></label>
  </form>
</template>
