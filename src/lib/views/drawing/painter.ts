import {
  BAR_WIDTH,
  baselineOf,
  type BarsFigure,
  HALO,
  leftOf,
  type BoxFigure,
  type Drawing,
  type Look,
  type PathFigure,
  type TextFigure,
} from './figures';
import type { Palette } from './palette';
import { textWidth } from './text';

const SOLID: number[] = [];

/** Paints drawings on a canvas. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;

  constructor(
    canvas: HTMLCanvasElement,
    readonly palette: Palette,
  ) {
    this.context = canvas.getContext('2d')!;
  }

  /** `scale` is the canvas's pixels to one of the drawing's. */
  paint(drawing: Drawing, scale: number): void {
    const { context } = this;
    context.resetTransform();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.scale(scale, scale);
    // No ligatures, which would turn a value's "->" into an arrow.
    context.textRendering = 'optimizeSpeed';
    for (const { clip, scroll, figures } of drawing) {
      if (figures.length === 0) continue;
      context.save();
      context.beginPath();
      context.rect(clip.x, clip.y, clip.width, clip.height);
      context.clip();
      context.translate(0, -scroll);
      for (const figure of figures) {
        if (figure.look.opacity === 0) continue;
        context.globalAlpha = figure.look.opacity ?? 1;
        if (figure.kind === 'box') this.box(figure);
        else if (figure.kind === 'path') this.path(figure);
        else if (figure.kind === 'bars') this.bars(figure);
        else this.text(figure);
      }
      context.restore();
    }
  }

  private canFill({ fill }: Look): boolean {
    if (fill) this.context.fillStyle = this.palette.color(fill);
    return !!fill;
  }

  private canStroke({ stroke, lineWidth = 1, dash = SOLID, isRound }: Look): boolean {
    if (!stroke) return false;
    const { context } = this;
    context.strokeStyle = this.palette.color(stroke);
    context.lineWidth = lineWidth;
    context.lineCap = isRound ? 'round' : 'butt';
    context.lineJoin = isRound ? 'round' : 'miter';
    context.setLineDash(dash);
    return true;
  }

  private box({ x, y, width, height, radius, look }: BoxFigure): void {
    const { context } = this;
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    if (this.canFill(look)) context.fill();
    if (this.canStroke(look)) context.stroke();
  }

  private path({ x, y, path, scale = 1, look }: PathFigure): void {
    const { context } = this;
    const shape = new Path2D(path);
    context.transform(scale, 0, 0, scale, x, y);
    if (this.canFill(look)) context.fill(shape);
    if (this.canStroke(look)) context.stroke(shape);
    context.transform(1 / scale, 0, 0, 1 / scale, -x / scale, -y / scale);
  }

  private bars({ y, bars, look }: BarsFigure): void {
    if (!this.canFill(look)) return;
    for (const { x, reach } of bars) this.context.fillRect(x - BAR_WIDTH / 2, y - reach, BAR_WIDTH, 2 * reach);
  }

  private text(figure: TextFigure): void {
    const { context } = this;
    const { text, x, y, look } = figure;
    const baseline = baselineOf(figure);
    if (look.isTurned) {
      context.save();
      context.transform(0, -1, 1, 0, x - y, y + x);
    }
    context.font = this.palette.font(look.font);
    context.textAlign = look.anchor === 'middle' ? 'center' : (look.anchor ?? 'left');
    if (look.halo && this.canStroke({ ...HALO, isRound: true })) context.strokeText(text, x, baseline);
    if (this.canFill(look)) context.fillText(text, x, baseline);
    const struck = look.isStruck ? textWidth(text, look.font) : 0;
    if (struck) context.fillRect(leftOf(figure, struck), y - 0.5, struck, 1);
    if (look.isTurned) context.restore();
  }
}
