<script>
  let { title, children } = $props();
</script>

<div class="layout"><h1>{title}</h1><main>{@render children()}</main></div>
