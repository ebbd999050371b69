import type { Advice, Findings } from './types';

/** Adds a note about something that an option changes. */
export function advise(findings: Findings, note: string, advice: Omit<Advice, 'note'>): void {
  findings.notes.push(note);
  (findings.advice ??= []).push({ note, ...advice });
}
