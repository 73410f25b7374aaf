<script setup>
import Row from "./Row.vue";
defineProps(["data"]);
</script>

<template>
  <table class="table table-hover">
    <tbody>
      <Row
        v-for="row in data.rows"
        :key="row.id"
        :row
        :isSelected="row.id === data.selected"
        :select="data.select"
        :remove="data.remove"
      />
    </tbody>
  </table>
</template>
