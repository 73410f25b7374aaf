<script>
  let { data } = $props();
</script>

<table class="table table-hover">
  <tbody>
    {#each data.rows as row (row.id)}
      <tr class={row.id === data.selected ? "danger" : ""}>
        <td class="col-md-1">{row.id}</td>
        <td class="col-md-4"><a onclick={() => data.select(row.id)}>{row.label}</a></td>
        <td class="col-md-1"><a onclick={() => data.remove(row.id)}><span class="icon icon-remove" aria-hidden="true"></span></a></td>
        <td class="col-md-6"><input type="checkbox" bind:checked={row.done} /></td>
      </tr>
    {/each}
  </tbody>
</table>
