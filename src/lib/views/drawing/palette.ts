import { plainColor } from '../../ui/colors';
import { theme } from '../../ui/theme.svelte';
import type { Font } from './figures';

/** Turns a figure's colours and fonts into ones that need no style sheet. */
export interface Palette {
  color(css: string): string;
  font(font: Font): string;
}

function remembering<Key>(find: (key: Key) => string): (key: Key) => string {
  const known = new Map<Key, string>();
  return (key) => known.get(key) ?? known.set(key, find(key)).get(key)!;
}

/** It remembers what it has looked up, so it serves one theme. */
function paletteOf(element: HTMLElement): Palette {
  const style = getComputedStyle(element);
  const family = remembering((name: string) => style.getPropertyValue(`--font-${name}`));
  return {
    color: remembering((css) => {
      element.style.color = css;
      return plainColor(style.color);
    }),
    font: remembering(({ weight, size, family: name }) => `${weight} ${size}px ${family(name)}`),
  };
}

const palettes = new Map<string, Palette>();

/** The palette of the present theme. An effect that asks for it runs again when the theme changes. */
export function currentPalette(): Palette {
  if (!palettes.has(theme.current)) {
    const probe = document.body.appendChild(document.createElement('i'));
    // Forced colours would make them all one.
    probe.style.cssText = 'display: none; forced-color-adjust: none';
    palettes.set(theme.current, paletteOf(probe));
  }
  return palettes.get(theme.current)!;
}
