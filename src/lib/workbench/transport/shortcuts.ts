import type { Cursor } from '../cursor.svelte';
import { nextMarked } from './marks';

const TYPING = 'input, textarea, select, [contenteditable], .monaco-editor, dialog, [popover]';
const PRESSABLE = 'button, a, summary, [role=button], [role=option]';
const OVERLAY = 'dialog[open], :popover-open';

/** A click leaves the focus on what was clicked, but someone who then presses Space means Play. */
let focusIsFromClick = false;
if (typeof document !== 'undefined') {
  document.addEventListener('pointerdown', () => (focusIsFromClick = true), true);
  document.addEventListener('keydown', ({ key }) => key === 'Tab' && (focusIsFromClick = false), true);
}

/** Runs the command for a key, unless the key was meant for something else. */
export function handleKey(event: KeyboardEvent, commands: Record<string, () => void>): void {
  const target = event.target as Element;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || target.closest(TYPING)) return;
  if (event.key === ' ' && !focusIsFromClick && target.closest(PRESSABLE) && !target.closest('[data-link]')) return;
  // The browser closes what is on top, unless Escape is taken from it.
  if (event.key === 'Escape' && document.querySelector(OVERLAY)) return;
  const command = (event.shiftKey && commands[`Shift+${event.key}`]) || commands[event.key];
  if (!command) return;
  event.preventDefault();
  command();
}

export function cursorCommands(cursor: Cursor): Record<string, () => void> {
  const toMark = (direction: 1 | -1): void => {
    if (cursor.trace) cursor.seek(nextMarked(cursor.trace, cursor.step, direction));
  };
  return {
    ' ': () => cursor.togglePlay(),
    ArrowRight: () => cursor.stepEvent(1),
    ArrowLeft: () => cursor.stepEvent(-1),
    'Shift+ArrowRight': () => cursor.stepFine(1),
    'Shift+ArrowLeft': () => cursor.stepFine(-1),
    ']': () => toMark(1),
    '[': () => toMark(-1),
    Home: () => cursor.goTo('start'),
    End: () => cursor.goTo('end'),
  };
}
