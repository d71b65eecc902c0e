<script lang="ts">
  import { connection } from './api.svelte.ts';
</script>

{#if connection.status === 'lost'}
  <p role="alert">
    <strong>The connection to Dewline is lost, and changes are not being saved.</strong>
    Trying again. If it has stopped, run <code>dewline serve</code> and open the new address.
  </p>
{/if}

<style>
  p {
    position: fixed;
    inset: 0 0 auto;
    z-index: 1000;
    margin: 0;
    padding: 0.7em 1em;
    text-align: center;
    color: #fff;
    background: #9a2a1c;
  }
</style>
