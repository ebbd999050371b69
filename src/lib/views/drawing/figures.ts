import type { Rect } from '../shared/geometry';

export interface Bar {
  x: number;
  /** How far it reaches up, and down. */
  reach: number;
}

export const BAR_WIDTH = 2;

/** Colours are CSS, with the theme's variables. */
export interface Look {
  fill?: string;
  stroke?: string;
  lineWidth?: number;
  dash?: number[];
  /** Of a line's ends and corners. */
  isRound?: boolean;
  opacity?: number;
}

export interface Font {
  family: 'sans' | 'mono';
  size: number;
  weight: number;
}

export interface TextLook extends Look {
  font: Font;
  anchor?: 'middle' | 'end';
  /** A pale outline keeps lines from running through the words. */
  halo?: boolean;
  isStruck?: boolean;
  /** It reads upwards. */
  isTurned?: boolean;
}

export interface Behaviour<Target> {
  /** What pointing at it means. Paths and bars cannot be pointed at. */
  target?: Target;
  /** It falls into its place when it comes, and rises out of it when it goes. Other figures only fade. */
  falls?: boolean;
  /** The selection or the present step is about it, so it belongs in sight. */
  isSubject?: boolean;
}

interface Placed<Target> extends Behaviour<Target> {
  /** From one drawing to the next, a figure turns into the one with the same id. */
  id: string;
  x: number;
  y: number;
}

export interface BoxFigure<Target = unknown> extends Placed<Target>, Rect {
  kind: 'box';
  radius: number;
  look: Look;
}

/** SVG path data, about the figure's place. */
export interface PathFigure<Target = unknown> extends Placed<Target> {
  kind: 'path';
  path: string;
  scale?: number;
  look: Look;
}

/** Many upright bars of one width, each about the line at `y`. */
export interface BarsFigure<Target = unknown> extends Placed<Target> {
  kind: 'bars';
  bars: Bar[];
  look: Look;
}

/** `y` is the middle of the line. */
export interface TextFigure<Target = unknown> extends Placed<Target> {
  kind: 'text';
  text: string;
  look: TextLook;
}

export type Figure<Target = unknown> = BarsFigure<Target> | BoxFigure<Target> | PathFigure<Target> | TextFigure<Target>;

/** Figures from back to front, scrolled up by `scroll` and then cut to `clip`. */
export interface Layer<Target = unknown> {
  clip: Rect;
  scroll: number;
  figures: Figure<Target>[];
}

export type Drawing<Target = unknown> = Layer<Target>[];

/** Where a picture's labels and subjects are on the page, as far as they are not cut off. */
export interface Inspection {
  labels: (Rect & { text: string })[];
  /** Those that are cut off too. */
  subjects: (Rect & { isInSight: boolean })[];
}

/** A picture's element keeps what it shows, so that it can be saved as SVG, and checked. */
export interface Drawn {
  drawing?: Drawing;
  inspect?: () => Inspection;
}

export type DrawnCanvas = HTMLCanvasElement & Drawn;

export const HALO = { stroke: 'color-mix(in srgb, var(--surface) 75%, transparent)', lineWidth: 3 };

export const font = (size: number, weight = 400, family: Font['family'] = 'sans'): Font => ({ family, size, weight });

export const baselineOf = ({ y, look }: TextFigure): number => y + look.font.size * 0.36;

/** So many parts in a hundred of a colour, on another. */
export const tint = (color: string, percent: number, base = 'transparent'): string =>
  `color-mix(in srgb, ${color} ${percent}%, ${base})`;

export function leftOf({ x, look }: Pick<TextFigure, 'x' | 'look'>, width: number): number {
  return x - (look.anchor === 'end' ? width : look.anchor === 'middle' ? width / 2 : 0);
}
