/** px that the pointer must travel before a press becomes a drag. */
const THRESHOLD = 4;

export interface DragHandlers {
  move: (event: PointerEvent) => void;
  /** Escape, or a cancelled pointer, abandons the drag. */
  end: (outcome: 'clicked' | 'dropped' | 'abandoned') => void;
}

/** Follows a press until it is released. */
export function followDrag(press: PointerEvent, { move, end }: DragHandlers): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let dragging = false;

  function onmove(event: PointerEvent): void {
    dragging ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= THRESHOLD;
    if (dragging) move(event);
  }

  function finish(outcome: Parameters<DragHandlers['end']>[0]): void {
    listening.abort();
    end(outcome);
  }

  if (press.currentTarget instanceof Element) press.currentTarget.setPointerCapture(press.pointerId);
  addEventListener('pointermove', onmove, options);
  addEventListener('pointerup', () => finish(dragging ? 'dropped' : 'clicked'), options);
  addEventListener('pointercancel', () => finish('abandoned'), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && finish('abandoned'), options);
}

/** The index that item `from` takes when it is dropped at `position`, among items with these middles. */
export function dropIndex(middles: number[], from: number, position: number): number {
  return middles.filter((middle, index) => index !== from && middle < position).length;
}
