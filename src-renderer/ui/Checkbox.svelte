<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    hint?: string;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }
  let { label, checked = $bindable(), hint, disabled, onchange }: Props = $props();
  const id = $props.id();

  function toggle(next: boolean): void {
    if (onchange) onchange(next);
    else checked = next;
  }
</script>

<div>
  <label class="row">
    <input type="checkbox" {disabled} aria-describedby={hint ? id : undefined} bind:checked={() => checked, toggle} />
    <span>{label}</span>
  </label>
  {#if hint}<p {id} class="small muted">{hint}</p>{/if}
</div>

<style>
  label {
    position: relative;
    min-height: 24px;
  }
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    outline-offset: 1px;
  }
  p {
    margin-left: 22px;
  }
</style>
