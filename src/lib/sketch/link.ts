import { sketchText } from '../messages';
import { findTooDeep } from './depth';
import { SketchError } from './error';
import { parseMoment, parseSketch } from './parse';
import { isObject } from './schema';
import type { Moment, Sketch } from './types';

const LINK_FORMAT = 1;
const PREFIX = '#sketch=';
export const MAX_LINK_LENGTH = 1_000_000;
const MAX_UNPACKED_MB = 16;
const MAX_UNPACKED = MAX_UNPACKED_MB * 1e6;
/** Deflate expands at most a thousandfold, so a piece of this size cannot overshoot the limit by much. */
const PIECE = 2048;

/** Far more than a run takes, and less than would overflow the stack when the sketch is saved. */
const MAX_DEPTH = 1000;

const text = sketchText.link;

export interface SharedSketch {
  sketch: Sketch;
  /** Where the cursor stands. */
  moment?: Moment;
  name?: string;
  /** The view to show. */
  view?: string;
}

async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
): Promise<Blob> {
  let offset = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (out) => (offset < bytes.length ? out.enqueue(bytes.subarray(offset, (offset += PIECE))) : out.close()),
  });
  const reader = source.pipeThrough(through).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    if ((size += part.value.length) > MAX_UNPACKED) {
      await reader.cancel();
      throw new SketchError(text.tooBig(MAX_UNPACKED_MB));
    }
  }
  return new Blob(parts);
}

function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += PIECE) binary += String.fromCharCode(...bytes.subarray(i, i + PIECE));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(payload: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
}

/** Stops at the limit, where writing out half a million records would hold the page up. */
function hasTooMuchData({ inputs }: Sketch): boolean {
  let size = 0;
  return Object.values(inputs).some(({ records }) =>
    records.some((record) => (size += JSON.stringify(record).length) > MAX_UNPACKED),
  );
}

/** The fragment, `#` included, that carries a sketch. Throws a SketchError if it does not fit. */
export async function encodeLink(shared: SharedSketch): Promise<string> {
  if (hasTooMuchData(shared.sketch)) throw new SketchError(text.tooBig(MAX_UNPACKED_MB));
  const json = new TextEncoder().encode(JSON.stringify(shared));
  if (json.length > MAX_UNPACKED) throw new SketchError(text.tooBig(MAX_UNPACKED_MB));
  const packed = await transform(json, new CompressionStream('deflate'));
  const payload = toBase64Url(new Uint8Array(await packed.arrayBuffer()));
  // The length comes last, so a link that lost its end is told from one that was altered.
  const fragment = `${PREFIX}${LINK_FORMAT}.${payload}.${payload.length}`;
  if (fragment.length > MAX_LINK_LENGTH) throw new SketchError(text.tooLong(MAX_LINK_LENGTH));
  return fragment;
}

export function isLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

async function unpack(fragment: string): Promise<unknown> {
  if (fragment.length > MAX_LINK_LENGTH) throw new SketchError(text.tooLong(MAX_LINK_LENGTH));
  // Mail folds long lines, and prose puts a bracket or a full stop after a link.
  const unfolded = fragment.slice(PREFIX.length).replace(/\s|%20|%0[AD]/gi, '');
  const [format, payload = '', length = ''] = unfolded.split('.');
  if (Number(format) > LINK_FORMAT) throw new SketchError(text.newer);
  if (!(parseInt(length) >= payload.length)) throw new SketchError(text.cutOff);
  try {
    const json = await transform(fromBase64Url(payload), new DecompressionStream('deflate'));
    const source = await json.text();
    if (findTooDeep(source, MAX_DEPTH) >= 0) throw new SketchError(text.tooDeep(MAX_DEPTH));
    return JSON.parse(source);
  } catch (error) {
    throw error instanceof SketchError ? error : new SketchError(text.damaged);
  }
}

/** Reads `location.hash`. Undefined if it is no sketch link; throws a SketchError if it is a broken one. */
export async function decodeLink(fragment: string): Promise<SharedSketch | undefined> {
  if (!isLink(fragment)) return undefined;
  const data = await unpack(fragment);
  if (!isObject(data)) throw new SketchError(text.damaged);
  try {
    return {
      sketch: parseSketch(data.sketch),
      ...(data.moment !== undefined && { moment: parseMoment(data.moment) }),
      ...(typeof data.name === 'string' && { name: data.name }),
      ...(typeof data.view === 'string' && { view: data.view }),
    };
  } catch (error) {
    throw new SketchError(text.badSketch((error as Error).message));
  }
}
