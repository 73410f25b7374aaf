<script setup>
import { ref } from "vue";
import Avatar from "./Avatar.vue";

const { person } = defineProps(["person"]);
const isOpen = ref(person.id % 5 === 0);
</script>

<template>
  <article class="card" :class="{ open: isOpen }">
    <header><Avatar :person="person" /><slot name="header" /></header>
    <div class="body"><slot /></div>
    <footer>
      <button type="button" @click="isOpen = !isOpen">{{ isOpen ? "Less" : "More" }}</button>
    </footer>
  </article>
</template>
