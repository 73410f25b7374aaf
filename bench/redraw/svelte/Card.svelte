<script>
  import Stat from "./Stat.svelte";
  let { card } = $props();
</script>

<article class="card">
  <h3>{card.title}</h3>
  <div class="stats">{#each card.stats as stat}<Stat {stat} />{/each}</div>
</article>
