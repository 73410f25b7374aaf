<script>
  import Badge from "./Badge.svelte";
  import Card from "./Card.svelte";
  import Layout from "./Layout.svelte";

  let { title, people } = $props();
</script>

<Layout {title}>
  {#each people as person (person.id)}
    <Card {person}>
      {#snippet header()}
        <h2>{person.name}</h2>
        <Badge kind={person.role}>{person.role}</Badge>
      {/snippet}
      <p class="bio">{person.bio}</p>
      <a href="mailto:{person.email}">Write</a>
    </Card>
  {/each}
</Layout>
