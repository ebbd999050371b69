import { copy } from '../../data/plain';
import type { Bound } from '../runtime/calls';
import { Phase, type Scheduled } from '../runtime/scheduler';
import { Entry } from '../state/cell';
import type { StateTable } from '../state/table';
import { Operator, type SpecOf } from './operator';

interface Request {
  value: unknown;
  timestamp: number;
  /** The step at which its record was received. */
  cause: number;
  started: boolean;
  /** Null until it is answered. */
  results: unknown[] | null;
}

/** The requests up to a watermark. Their results may overtake each other, but not the watermark. */
interface Segment {
  requests: Request[];
  answered: Request[];
  watermark: number | null;
}

/** Async I/O: many requests are under way at once, and each is answered through a callback. */
export class AsyncOperator extends Operator<SpecOf<'flatMap'>> {
  private readonly settings = this.spec.async!;
  private readonly segments: Segment[] = [];
  private invoke!: Bound;
  private onTimeout!: Bound;
  private saved!: StateTable;
  private inFlight = 0;
  private isFull = false;

  protected override open(): void {
    const target = this.adopt(this.spec.fn);
    this.invoke = this.bind(target, 'asyncInvoke');
    this.onTimeout = this.bind(target, 'timeout');
    this.saved = this.state.table({ name: 'requests in flight', kind: 'list', scope: 'operator', owner: 'user' });
    for (const entry of this.saved.cellOf(this.state.operatorScope)?.list ?? []) {
      const [value, timestamp] = entry.value as [unknown, number];
      this.enqueue(value, timestamp);
    }
    // The function is opened after this, and only then can the restored requests be made again.
    if (this.segments.length > 0) this.task.post(() => this.run(() => this.startRequests()));
  }

  protected processElement(value: unknown, timestamp: number): void {
    this.enqueue(value, timestamp);
    this.startRequests();
  }

  protected override forwardWatermark(watermark: number): void {
    if (this.segments.length === 0) this.output.emitWatermark(watermark);
    else this.segments.at(-1)!.watermark = watermark;
  }

  override beforeSnapshot(checkpointId: number, triggeredAt: number): void {
    super.beforeSnapshot(checkpointId, triggeredAt);
    const entries = this.requests.map(({ value, timestamp }) => new Entry([copy(value), timestamp], 0));
    this.saved.replace(this.state.operatorScope, entries, 'updated');
  }

  private get requests(): Request[] {
    return this.segments.flatMap(({ requests }) => requests);
  }

  private enqueue(value: unknown, timestamp: number): void {
    if (this.segments.at(-1)?.watermark !== null) this.segments.push({ requests: [], answered: [], watermark: null });
    this.segments.at(-1)!.requests.push({ value, timestamp, cause: this.trace.cause, started: false, results: null });
    this.task.changePendingWork(1);
  }

  private startRequests(): void {
    const { capacity } = this.settings;
    for (const segment of this.segments)
      for (const request of segment.requests)
        if (!request.started && this.inFlight < capacity) this.startRequest(request, segment);
    if (this.isFull === this.inFlight >= capacity) return;
    this.isFull = !this.isFull;
    this.task.changeHolds(this.isFull ? 1 : -1);
  }

  private startRequest(request: Request, segment: Segment): void {
    const { task } = this;
    const { timeout } = this.settings;
    let settled = false;
    let timer: Scheduled | null = null;
    const onTaskThread = (work: () => void): void => {
      task.post(() => {
        this.trace.cause = request.cause;
        this.run(work);
      });
    };
    const settle = (work: () => void): void => {
      if (settled) return;
      settled = true;
      if (timer) timer.run = null;
      onTaskThread(work);
    };
    const result = {
      complete: (results: unknown[]) => settle(() => this.answer(request, segment, results)),
      fail: (thrown: unknown) =>
        settle(() => {
          throw thrown;
        }),
    };
    request.started = true;
    this.inFlight++;
    if (timeout > 0)
      timer = task.schedule(task.now + timeout, Phase.timer, () =>
        onTaskThread(() => void (settled || this.onTimeout(request.value, result))),
      );
    this.invoke(request.value, result);
  }

  private answer(request: Request, segment: Segment, results: unknown[]): void {
    request.results = results;
    segment.answered.push(request);
    for (let first = this.segments[0]; first; first = this.segments[0]) {
      while (this.settings.ordered ? first.requests[0]?.results : first.answered.length > 0) this.emitNext(first);
      if (first.requests.length > 0) break;
      this.segments.shift();
      if (first.watermark !== null) this.output.emitWatermark(first.watermark);
    }
    this.startRequests();
  }

  private emitNext({ requests, answered }: Segment): void {
    const request = this.settings.ordered ? requests[0] : answered[0];
    for (const list of [requests, answered]) list.splice(list.indexOf(request), 1);
    this.inFlight--;
    this.trace.cause = request.cause;
    for (const result of request.results!) this.output.emit(result, request.timestamp);
    this.task.changePendingWork(-1);
  }
}
