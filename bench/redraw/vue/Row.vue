<script setup>
defineProps(["row", "isSelected", "select", "remove"]);
</script>

<template>
  <tr :class="isSelected ? 'danger' : ''">
    <td class="col-md-1">{{ row.id }}</td>
    <td class="col-md-4">
      <a @click="select(row.id)">{{ row.label }}</a>
    </td>
    <td class="col-md-1">
      <a @click="remove(row.id)"><span class="icon icon-remove" aria-hidden="true"></span></a>
    </td>
    <td class="col-md-6"></td>
  </tr>
</template>
