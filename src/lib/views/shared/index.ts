export { default as KeyChip } from './KeyChip.svelte';
export { default as Value } from './Value.svelte';
