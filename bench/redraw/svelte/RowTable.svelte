<script>
  import Row from "./Row.svelte";
  let { data } = $props();
</script>

<table class="table table-hover">
  <tbody>
    {#each data.rows as row (row.id)}
      <Row {row} isSelected={row.id === data.selected} select={data.select} remove={data.remove} />
    {/each}
  </tbody>
</table>
