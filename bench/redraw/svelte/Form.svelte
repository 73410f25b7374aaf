<script>
  let { data } = $props();
</script>

<form>
  {#each data.fields as field}
    <label class="field"><span>{field.label}</span><input type="text" bind:value={field.value} /></label>
  {/each}
</form>
