<script>
  let { person } = $props();
</script>

<img class="avatar" src={person.avatar} alt={person.name} />
