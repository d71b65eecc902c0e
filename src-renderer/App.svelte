<script lang="ts">
  import NavigationRail from './shell/NavigationRail.svelte';
  import { SCREENS } from './shell/screens.ts';
  import { navigation } from './state/navigation.svelte.ts';
  import { settings } from './state/settings.svelte.ts';
  import Toasts from './ui/Toasts.svelte';

  // Before other effects, so that charts read the new theme's colours.
  $effect.pre(() => {
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
  });
</script>

<div class="app">
  <NavigationRail />
  <main>
    {#await SCREENS[navigation.screen].load() then screen}<screen.default />{/await}
    {#if navigation.reportRunIds}
      {#await import('./reports/ReportDialog.svelte') then report}
        <report.default runIds={navigation.reportRunIds} onclose={() => (navigation.reportRunIds = undefined)} />
      {/await}
    {/if}
    <Toasts />
  </main>
</div>

<style>
  .app {
    display: grid;
    grid-template: minmax(0, 1fr) / 66px minmax(0, 1fr);
    height: 100%;
  }
</style>
