<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Ruler from '@lucide/svelte/icons/ruler';
  import SunMoon from '@lucide/svelte/icons/sun-moon';
  import { runCommand } from '../state/commands.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { navigation, SCREEN_NAMES } from '../state/navigation.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import { SCREENS } from './screens.ts';

  const ticked = $derived(view.compared.length + detailView.compared.length);

  function choices<Key extends 'units' | 'theme'>(
    key: Key,
    labels: Record<(typeof settings)[Key], string>,
  ): MenuItem[] {
    return Object.entries<string>(labels).map(([value, label]) => ({
      label,
      icon: settings[key] === value ? Check : undefined,
      onselect: () => Object.assign(settings, { [key]: value }),
    }));
  }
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
      {#if name === 'compare' && ticked > 0}<span class="count" aria-hidden="true">
          {ticked}
        </span>{/if}
    </button>
  {/each}
  <span class="grow"></span>
  <Menu icon={Ruler} label="Units" side="right" items={choices('units', { si: 'SI units', ip: 'Inch-pound units' })} />
  <Menu
    icon={SunMoon}
    label="Theme"
    side="right"
    items={choices('theme', { system: 'As the system', light: 'Light', dark: 'Dark' })}
  />
  <IconButton icon={Keyboard} label="Keyboard shortcuts" onclick={() => runCommand('shortcuts')} />
  <!-- The focus stays where it was, since it decides the page that opens. -->
  <button
    type="button"
    class="screen"
    title="Help (F1)"
    onmousedown={(event) => event.preventDefault()}
    onclick={() => runCommand('help')}
  >
    <CircleHelp size={19} strokeWidth={1.7} aria-hidden="true" />
    Help
  </button>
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
  .count {
    position: absolute;
    top: 3px;
    right: 7px;
    min-width: 15px;
    border-radius: 8px;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
