<script>
  let { folder, mails, selected, open, star } = $props();
</script>

<section class="mailbox">
  <h1>{folder} ({mails.length})</h1>
  <ul>
    {#each mails as mail (mail.id)}
      <li class={["mail", { selected: mail.id === selected, unread: mail.unread }]} onclick={() => open(mail)}>
        <img class="avatar" src={mail.avatar} alt="" />
        <span class="from" title={mail.address}>{mail.from}</span>
        <a class="subject" href="/mail/{mail.id}">{mail.subject}</a>
        <span class="preview">{mail.preview}</span>
        {#if mail.hasFiles}<span class="files">Files</span>{/if}
        <time datetime={mail.date}>{mail.date}</time>
        <button class="star" type="button" aria-label="Star" onclick={() => star(mail)}>{mail.starred ? "★" : "☆"}</button>
      </li>
    {/each}
  </ul>
</section>
