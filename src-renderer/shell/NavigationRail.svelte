<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import { navigation } from '../state/navigation.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { SCREEN_NAMES, SCREENS } from './screens.ts';
</script>

<nav aria-label="Screens">
  {#each SCREEN_NAMES as name (name)}
    {@const screen = SCREENS[name]}
    <button
      type="button"
      class="screen"
      aria-current={navigation.screen === name ? 'page' : undefined}
      onclick={() => (navigation.screen = name)}
    >
      <screen.icon size={19} strokeWidth={1.7} aria-hidden="true" />
      {screen.label}
    </button>
  {/each}
  <span class="grow"></span>
  <IconButton icon={Moon} label="Dark theme" onclick={() => (settings.theme = settings.dark ? 'light' : 'dark')} />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 2px;
    padding: var(--space-1) 0 var(--space-2);
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .screen {
    position: relative;
    display: grid;
    justify-items: center;
    gap: 3px;
    width: 58px;
    padding: 8px 0 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-muted);
    font-size: 10.5px;
    font-weight: 500;
    cursor: pointer;
  }
  .screen:hover {
    color: var(--text);
  }
  .screen[aria-current] {
    background: var(--surface-raised);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--accent);
  }
</style>
