<script>
  import Avatar from "./Avatar.svelte";

  let { person, header, children } = $props();
  let isOpen = $state(person.id % 5 === 0);
</script>

<article class={["card", { open: isOpen }]}>
  <header><Avatar {person} />{@render header()}</header>
  <div class="body">{@render children()}</div>
  <footer><button type="button" onclick={() => (isOpen = !isOpen)}>{isOpen ? "Less" : "More"}</button></footer>
</article>
