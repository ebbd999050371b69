import adapter from '@sveltejs/adapter-static';
import { withOffline } from './scripts/offline-adapter.js';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: withOffline(adapter()),
    // Relative links let one build serve under any base path.
    paths: { relative: true },
    // The playground's fragment names a sketch, not an element.
    prerender: {
      handleMissingId({ path, message }) {
        if (path !== '/playground/') throw new Error(message);
      },
    },
  },
};
