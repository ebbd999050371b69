import { forgetWidths } from './text';

let loads = $state(0);

if (typeof document !== 'undefined') {
  document.fonts.addEventListener('loadingdone', () => {
    forgetWidths();
    loads++;
  });
}

/** Call it in a derived value that measures text, which is then worked out again when a font has loaded. */
export function followFonts(): void {
  void loads;
}
