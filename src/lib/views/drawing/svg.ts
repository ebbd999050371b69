import { BAR_WIDTH, baselineOf, HALO, type Drawing, type Figure, type Look } from './figures';
import type { Palette } from './palette';

type Attributes = Record<string, string | number | undefined>;

/** A figure as one element of SVG. Attributes that are undefined are left out. */
export interface SvgShape {
  tag: string;
  attributes: Attributes;
  text?: string;
}

export function make(tag: string, attributes: Attributes): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  return element;
}

function paintOf({ fill, stroke, lineWidth, dash, isRound, opacity }: Look, { color }: Palette): Attributes {
  return {
    fill: fill ? color(fill) : 'none',
    stroke: stroke && color(stroke),
    'stroke-width': lineWidth,
    'stroke-dasharray': dash?.join(' '),
    'stroke-linecap': isRound ? 'round' : undefined,
    'stroke-linejoin': isRound ? 'round' : undefined,
    opacity,
  };
}

export function shapeOf(figure: Figure, palette: Palette): SvgShape {
  const { x, y } = figure;
  const paint = paintOf(figure.look, palette);
  if (figure.kind === 'path') {
    const scale = (figure.scale ?? 1) === 1 ? '' : ` scale(${figure.scale})`;
    const transform = x || y || scale ? `translate(${x} ${y})${scale}` : undefined;
    return { tag: 'path', attributes: { d: figure.path, transform, ...paint } };
  }
  if (figure.kind === 'bars') {
    const d = figure.bars.map(({ x, reach }) => `M${x} ${y - reach}v${2 * reach}`).join('');
    return { tag: 'path', attributes: { d, ...paint, stroke: paint.fill, 'stroke-width': BAR_WIDTH } };
  }
  if (figure.kind === 'box') {
    const { width, height, radius } = figure;
    const r = Math.min(radius, width / 2, height / 2);
    if (width === 2 * r && height === 2 * r)
      return { tag: 'circle', attributes: { cx: x + r, cy: y + r, r, ...paint } };
    return { tag: 'rect', attributes: { x, y, width, height, rx: r, ...paint } };
  }
  const { look, text } = figure;
  const attributes = {
    x,
    y: baselineOf(figure),
    ...(look.halo ? { ...paintOf({ ...look, ...HALO, isRound: true }, palette), 'paint-order': 'stroke' } : paint),
    style: `font: ${palette.font(look.font)}; font-variant-ligatures: none; white-space: pre`,
    'text-anchor': look.anchor,
    'text-decoration': look.isStruck ? 'line-through' : undefined,
    transform: look.isTurned ? `rotate(-90 ${x} ${y})` : undefined,
  };
  return { tag: 'text', attributes, text };
}

export function elementOf({ tag, attributes, text }: SvgShape): SVGElement {
  const element = make(tag, attributes);
  if (text !== undefined) element.append(text);
  return element;
}

/** A drawing as shapes and text that other programs can edit. */
export function asSvg(drawing: Drawing, palette: Palette): SVGElement[] {
  return drawing.map(({ clip, scroll, figures }) => {
    const layer = make('svg', { ...clip, viewBox: `${clip.x} ${clip.y + scroll} ${clip.width} ${clip.height}` });
    for (const figure of figures) layer.append(elementOf(shapeOf(figure, palette)));
    return layer;
  });
}
