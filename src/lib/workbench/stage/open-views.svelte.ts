import type { ViewName } from '../../views/props';
import type { Session } from '../session.svelte';
import { makesWay, PANE_NAMES, viewsFor, type PaneName } from './arrange';

const BEFORE_ANY_RUN: ViewName[] = ['timeline', 'input', 'output'];

/** Which views are open: those that the lesson names or the job suggests, less or more what the learner chose. */
export class OpenViews {
  enlarged = $state<PaneName | null>(null);
  /** The view that the last link was about. It is open until another takes its place. */
  visited = $state<PaneName | null>(null);
  private chosen = $state<Partial<Record<PaneName, boolean>>>({});
  readonly suggested: readonly PaneName[];
  /** Those on the stage. */
  readonly names: PaneName[];
  /** Why? also opens by itself, for as long as what the learner picked is selected. */
  readonly why: boolean;

  constructor(
    private readonly session: () => Session,
    private readonly named: () => readonly ViewName[] | undefined,
  ) {
    this.suggested = $derived.by(() => {
      const { trace } = session();
      return named() ?? (trace ? viewsFor(trace) : BEFORE_ANY_RUN);
    });
    this.names = $derived.by(() => {
      const isOpen = (name: PaneName): boolean => this.chosen[name] ?? this.suggested.includes(name);
      const guest = this.visited && !isOpen(this.visited) ? this.visited : null;
      return PANE_NAMES.filter(
        (name) => name !== 'why' && (name === guest || (isOpen(name) && !makesWay(name, guest))),
      );
    });
    this.why = $derived.by(() => {
      const { selection, picked } = session();
      return (selection !== null && selection === picked) || (this.chosen.why ?? !named());
    });
  }

  /** A lesson names its views. */
  get inLesson(): boolean {
    return this.named() !== undefined;
  }

  has(name: PaneName): boolean {
    return name === 'why' ? this.why : this.names.includes(name);
  }

  set(name: PaneName, open: boolean): void {
    if (name === this.visited || makesWay(name, this.visited)) this.visited = null;
    this.chosen[name] = open;
    if (name === 'why' && !open) this.session().selection = null;
    if (name !== 'why' || this.enlarged === 'why') this.enlarged = null;
  }

  visit(name: PaneName): void {
    this.visited = name;
    if (this.enlarged !== name) this.enlarged = null;
  }

  reset(): void {
    this.chosen = {};
    this.enlarged = this.visited = null;
  }
}
