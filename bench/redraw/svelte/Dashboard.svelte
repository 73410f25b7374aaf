<script>
  import Panel from "./Panel.svelte";
  let { data } = $props();
</script>

<main>
  <h1>{data.title}</h1>
  {#each data.panels as panel}<Panel {panel} />{/each}
</main>
