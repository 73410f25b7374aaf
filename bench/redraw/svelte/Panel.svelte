<script>
  import Card from "./Card.svelte";
  let { panel } = $props();
</script>

<section class="panel">
  <h2>{panel.title}</h2>
  <div class="cards">{#each panel.cards as card}<Card {card} />{/each}</div>
</section>
