<script setup>
defineProps(["data"]);
</script>

<template>
  <table class="table table-hover">
    <tbody>
      <tr v-for="row in data.rows" :key="row.id" :class="row.id === data.selected ? 'danger' : ''">
        <td class="col-md-1">{{ row.id }}</td>
        <td class="col-md-4">
          <a @click="data.select(row.id)">{{ row.label }}</a>
        </td>
        <td class="col-md-1">
          <a @click="data.remove(row.id)"
            ><span class="icon icon-remove" aria-hidden="true"></span
          ></a>
        </td>
        <td class="col-md-6"><input type="checkbox" v-model="row.done" /></td>
      </tr>
    </tbody>
  </table>
</template>
