import type { Attachment } from 'svelte/attachments';
import type { D3ZoomEvent } from 'd3-zoom';

/**
 * Drag, pinch and Ctrl+wheel. A plain wheel and one finger are left to scroll the lanes.
 * `onmove` learns which old pixel each new pixel of the element shows.
 */
export function panAndZoom(
  onmove: (before: (pixel: number) => number) => void,
  mayDrag: () => boolean,
): Attachment<HTMLElement> {
  return (element) => {
    const slide = (event: WheelEvent): void => {
      if (event.ctrlKey || Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
      event.preventDefault();
      onmove((pixel) => pixel + event.deltaX);
    };
    element.addEventListener('wheel', slide, { passive: false });

    // The first picture need not wait for these.
    void Promise.all([import('d3-selection'), import('d3-zoom')]).then(([{ select }, { zoom, zoomIdentity }]) => {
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
    });
    return () => element.removeEventListener('wheel', slide);
  };
}
