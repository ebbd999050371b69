import { MediaQuery } from 'svelte/reactivity';

/** Where panes become tabs. Style sheets repeat this width. */
export const phone = new MediaQuery('max-width: 820px');

/** Where a lesson, the code and the views no longer fit side by side. */
export const tablet = new MediaQuery('max-width: 1139px');
