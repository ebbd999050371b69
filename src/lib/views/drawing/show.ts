import type { Attachment } from 'svelte/attachments';
import type { Drawing, Drawn, Figure } from './figures';
import { inspect } from './hit';
import { currentPalette } from './palette';
import { elementOf, shapeOf, type SvgShape } from './svg';

interface Shown {
  element: SVGElement;
  shape: SvgShape;
}

const shownIn = new WeakMap<Element, Map<string, Shown>>();

function update({ element, shape: old }: Shown, shape: SvgShape): SVGElement {
  for (const name in old.attributes) if (!(name in shape.attributes)) element.removeAttribute(name);
  for (const name in shape.attributes) {
    const value = shape.attributes[name];
    if (value === old.attributes[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  if (shape.text !== old.text) element.textContent = shape.text!;
  return element;
}

/** Fills an empty SVG element with figures. Only what differs from last time is touched, which keeps a jump cheap. */
export function show(figures: Figure[]): Attachment<SVGElement> {
  return (parent) => {
    const before = shownIn.get(parent) ?? new Map<string, Shown>();
    const now = new Map<string, Shown>();
    // The browser would work out the theme's variables again for each element that changes.
    const palette = currentPalette();
    for (const figure of figures) {
      const shape = shapeOf(figure, palette);
      let id = `${shape.tag} ${figure.id}`;
      while (now.has(id)) id += '+';
      const old = before.get(id);
      now.set(id, { element: old ? update(old, shape) : elementOf(shape), shape });
    }
    for (const [id, { element }] of before) if (!now.has(id)) element.remove();
    let next = parent.firstChild;
    for (const { element } of now.values()) {
      if (element === next) next = next.nextSibling;
      else parent.insertBefore(element, next);
    }
    shownIn.set(parent, now);
  };
}

/** Tells an SVG element which figures it holds, for the export. `scale` is the page's pixels to one of theirs. */
export function holding(figures: () => Figure[], scale: () => number = () => 1): Attachment<SVGSVGElement & Drawn> {
  return (svg) => {
    const drawing = (): Drawing => {
      const { width, height } = svg.getBoundingClientRect();
      return [
        { clip: { x: 0, y: 0, width: width / scale(), height: height / scale() }, scroll: 0, figures: figures() },
      ];
    };
    Object.defineProperty(svg, 'drawing', { get: drawing, configurable: true });
    svg.inspect = () => inspect(drawing(), svg.getBoundingClientRect(), scale());
  };
}
