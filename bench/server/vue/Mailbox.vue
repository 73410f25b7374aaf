<script setup>
defineProps(["folder", "mails", "selected", "open", "star"]);
</script>

<template>
  <section class="mailbox">
    <h1>{{ folder }} ({{ mails.length }})</h1>
    <ul>
      <li
        v-for="mail in mails"
        :key="mail.id"
        class="mail"
        :class="{ selected: mail.id === selected, unread: mail.unread }"
        @click="open(mail)"
      >
        <img class="avatar" :src="mail.avatar" alt="" />
        <span class="from" :title="mail.address">{{ mail.from }}</span>
        <a class="subject" :href="`/mail/${mail.id}`">{{ mail.subject }}</a>
        <span class="preview">{{ mail.preview }}</span>
        <span v-if="mail.hasFiles" class="files">Files</span>
        <time :datetime="mail.date">{{ mail.date }}</time>
        <button class="star" type="button" aria-label="Star" @click="star(mail)">
          {{ mail.starred ? "★" : "☆" }}
        </button>
      </li>
    </ul>
  </section>
</template>
