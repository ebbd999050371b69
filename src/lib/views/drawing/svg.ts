import { BAR_WIDTH, baselineOf, HALO, type Drawing, type Figure, type Look } from './figures';
import type { Palette } from './palette';

/** Attributes that are undefined are left out. */
export function make(tag: string, attributes: Record<string, string | number | undefined>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  return element;
}

function paintOf({ fill, stroke, lineWidth, dash, isRound, opacity }: Look, { color }: Palette) {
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

function elementOf(figure: Figure, palette: Palette): SVGElement {
  const { x, y } = figure;
  const paint = paintOf(figure.look, palette);
  if (figure.kind === 'path') return make('path', { d: figure.path, transform: `translate(${x} ${y})`, ...paint });
  if (figure.kind === 'bars') {
    const d = figure.bars.map(({ x, reach }) => `M${x} ${y - reach}v${2 * reach}`).join('');
    return make('path', { d, ...paint, stroke: paint.fill, 'stroke-width': BAR_WIDTH });
  }
  if (figure.kind === 'box') {
    const { width, height, radius } = figure;
    const r = Math.min(radius, width / 2, height / 2);
    if (width === 2 * r && height === 2 * r) return make('circle', { cx: x + r, cy: y + r, r, ...paint });
    return make('rect', { x, y, width, height, rx: r, ...paint });
  }
  const { look } = figure;
  const text = make('text', {
    x,
    y: baselineOf(figure),
    ...(look.halo ? { ...paintOf({ ...look, ...HALO, isRound: true }, palette), 'paint-order': 'stroke' } : paint),
    style: `font: ${palette.font(look.font)}; font-variant-ligatures: none; white-space: pre`,
    'text-anchor': look.anchor,
    'text-decoration': look.isStruck ? 'line-through' : undefined,
    transform: look.isTurned ? `rotate(-90 ${x} ${y})` : undefined,
  });
  text.append(figure.text);
  return text;
}

/** A drawing as shapes and text that other programs can edit. */
export function asSvg(drawing: Drawing, palette: Palette): SVGElement[] {
  return drawing.map(({ clip, scroll, figures }) => {
    const layer = make('svg', { ...clip, viewBox: `${clip.x} ${clip.y + scroll} ${clip.width} ${clip.height}` });
    for (const figure of figures) layer.append(elementOf(figure, palette));
    return layer;
  });
}
