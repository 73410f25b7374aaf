<script setup>
import Badge from "./Badge.vue";
import Card from "./Card.vue";
import Layout from "./Layout.vue";

defineProps(["title", "people"]);
</script>

<template>
  <Layout :title="title">
    <Card v-for="person in people" :key="person.id" :person="person">
      <template #header>
        <h2>{{ person.name }}</h2>
        <Badge :kind="person.role">{{ person.role }}</Badge>
      </template>
      <p class="bio">{{ person.bio }}</p>
      <a :href="`mailto:${person.email}`">Write</a>
    </Card>
  </Layout>
</template>
