<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Icon } from '../ui';

  interface Props extends HTMLAttributes<HTMLElement> {
    title: string;
    about?: string;
    icon: Icon;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, about, icon: Glyph, actions, children, ...rest }: Props = $props();
</script>

<section class="pane" aria-label={title} {...rest}>
  <header>
    <Glyph size={14} />
    <h2>{title}</h2>
    <span>{about}</span>
    {@render actions?.()}
  </header>
  <div class="body">{@render children()}</div>
</section>

<style>
  .pane {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    overflow: hidden;
    min-width: 0;
    min-height: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    min-height: 28px;
    padding: 0 var(--space-1) 0 10px;
    border-bottom: 1px solid var(--line);
    color: var(--text-3);
    container-type: inline-size;
  }
  h2 {
    margin: 0 6px 0 5px;
    color: var(--text);
    font-size: var(--text-md);
    letter-spacing: 0;
    white-space: nowrap;
  }
  span {
    flex: 1;
    overflow: hidden;
    font-size: var(--text-sm);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @container (width < 350px) {
    span {
      visibility: hidden;
    }
  }
  .body {
    position: relative;
    flex: 1 1 0;
    min-height: 0;
  }
</style>
