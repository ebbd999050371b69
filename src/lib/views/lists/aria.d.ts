import 'svelte/elements';

declare module 'svelte/elements' {
  export interface AriaAttributes {
    'aria-description'?: string;
  }
}
