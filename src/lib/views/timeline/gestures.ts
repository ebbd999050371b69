import type { D3ZoomEvent } from 'd3-zoom';
import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

type OnMove = (before: (pixel: number) => number) => void;

async function addZoom(element: HTMLElement, onmove: OnMove, mayDrag: () => boolean): Promise<void> {
  const [{ select }, { zoom, zoomIdentity }] = await Promise.all([import('d3-selection'), import('d3-zoom')]);
  let last = zoomIdentity;
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .wheelDelta((event: WheelEvent) => -Math.max(-40, Math.min(40, event.deltaY)) / 100)
    .filter((event: MouseEvent | TouchEvent) => {
      if ('touches' in event) return event.touches.length > 1;
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      return event.type === 'mousedown' && event.button === 0 && mayDrag();
    })
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      const before = last;
      last = transform;
      onmove((pixel) => before.applyX(transform.invertX(pixel)));
    });
  select(element).call(behaviour);
}

/** Holds back a pinch or a Ctrl+wheel that comes before there is a zoom to take it, and hands it over afterwards. */
async function holdingGestures(element: HTMLElement, zoomAdded: Promise<void>): Promise<void> {
  const held: Event[] = [];
  const hold = (event: TouchEvent | WheelEvent): void => {
    const isZoom = 'touches' in event ? event.touches.length > 1 : event.ctrlKey || event.metaKey;
    if (isZoom && event.cancelable) event.preventDefault();
    if (isZoom || event.type === 'touchend') held.push(event);
  };
  const types = ['touchstart', 'touchmove', 'touchend', 'wheel'] as const;
  const releases = types.map((type) => on(element, type, hold, { passive: false }));
  await zoomAdded.finally(() => releases.forEach((release) => release()));
  for (const event of held) element.dispatchEvent(event);
}

/**
 * Drag, pinch and Ctrl+wheel. A plain wheel and one finger are left to scroll the lanes.
 * `onmove` learns which old pixel each new pixel of the element shows.
 */
export function panAndZoom(onmove: OnMove, mayDrag: () => boolean): Attachment<HTMLElement> {
  return (element) => {
    const slide = (event: WheelEvent): void => {
      if (event.ctrlKey || Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
      event.preventDefault();
      onmove((pixel) => pixel + event.deltaX);
    };
    // D3's zoom is a twentieth of a lesson's first load, so it comes only when a pointer does.
    const load = (): void => void holdingGestures(element, addZoom(element, onmove, mayDrag));
    const releases = [
      on(element, 'wheel', slide, { passive: false }),
      on(element, 'pointerenter', load, { once: true }),
    ];
    return () => releases.forEach((release) => release());
  };
}
