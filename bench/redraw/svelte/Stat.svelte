<script>
  let { stat } = $props();
</script>

<div class={["stat", stat.value % 2 && "odd"]}>
  <span class="name">{stat.name}</span>
  <b class="value">{stat.value}</b>
  <button onclick={() => stat.value++}>More</button>
</div>
