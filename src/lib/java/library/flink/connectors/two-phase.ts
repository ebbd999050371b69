import { connectorText } from '../../../../messages/en/java/connectors';
import { caught, define, each, exception, type Throwable } from '../../../core';
import { ListStateDescriptor } from '../state/descriptors';
import { Tuple3, Types } from '..';
import { ArrayList, itemsOf, Optional, type Collection } from '../../util';
import { FUNCTIONS } from './built-in';
import type { InitializationContext, ListState } from './old-generators';
import { RichSinkFunction, type SinkContext } from './sink-function';

/** The open transaction, those that wait to be committed, and the job's own context. */
type Saved = { f0: unknown; f1: Collection; f2: unknown };

abstract class TwoPhaseCommitSinkFunction extends RichSinkFunction {
  userContext: Optional = Optional.empty();
  private openTransaction: { handle: unknown } | null = null;
  private waitingTransactions: { checkpoint: bigint; handle: unknown }[] = [];
  private savedTransactions: ListState<Saved> | null = null;
  private hasFinished = false;

  /** Transactions are copied as other state is, so the serializers are not needed. */
  constructor(_transactionSerializer: object, _contextSerializer: object) {
    super();
  }

  abstract invoke(transaction: unknown, value: unknown, context: SinkContext): void;
  abstract beginTransaction(): unknown;
  abstract preCommit(transaction: unknown): void;
  abstract commit(transaction: unknown): void;
  abstract abort(transaction: unknown): void;

  recoverAndCommit(transaction: unknown): void {
    this.commit(transaction);
  }

  recoverAndAbort(transaction: unknown): void {
    this.abort(transaction);
  }

  initializeUserContext(): Optional {
    return Optional.empty();
  }

  getUserContext(): Optional {
    return this.userContext;
  }

  finishRecoveringContext(_handled: Collection): void {}

  finishProcessing(_transaction: unknown): void {}

  currentTransaction(): unknown {
    return this.openTransaction?.handle ?? null;
  }

  invoke$Object$Context(value: unknown, context: SinkContext): void {
    const transaction = this.currentTransaction();
    if (transaction === null) throw exception('NullPointerException', connectorText.thrown.noTransaction);
    this.invoke(transaction, value, context);
  }

  finish(): void {
    this.hasFinished = true;
    this.finishProcessing(this.currentTransaction());
  }

  initializeState(context: InitializationContext): void {
    const state = context.getOperatorStateStore().getListState<Saved>(new ListStateDescriptor('state', Types.VOID));
    this.savedTransactions = state;
    for (const { f0: open, f1: waiting, f2: own } of each(state.get())) {
      this.userContext = Optional.ofNullable(own);
      const handled = itemsOf(waiting);
      for (const transaction of handled) this.recoverAndCommit(transaction);
      if (open !== null) this.recoverAndAbort(open);
      if (own !== null) this.finishRecoveringContext(ArrayList.from(open === null ? handled : [...handled, open]));
    }
    if (!this.userContext.isPresent()) this.userContext = this.initializeUserContext();
    this.openTransaction = { handle: this.beginTransaction() };
  }

  snapshotState(context: { getCheckpointId(): bigint }): void {
    const open = this.openTransaction;
    if (open) {
      this.preCommit(open.handle);
      this.waitingTransactions.push({ checkpoint: context.getCheckpointId(), handle: open.handle });
    }
    this.openTransaction = this.hasFinished ? null : { handle: this.beginTransaction() };
    const waiting = ArrayList.from(this.waitingTransactions.map(({ handle }) => handle));
    const saved = new Tuple3(this.currentTransaction(), waiting, this.userContext.orElse(null));
    this.savedTransactions!.update(ArrayList.from([saved as unknown as Saved]));
  }

  notifyCheckpointComplete(completed: bigint): void {
    const due = this.waitingTransactions.filter(({ checkpoint }) => checkpoint <= completed);
    this.waitingTransactions = this.waitingTransactions.slice(due.length);
    const failures: Throwable[] = [];
    for (const { handle } of due) {
      try {
        this.commit(handle);
      } catch (thrown) {
        failures.push(caught(thrown));
      }
    }
    if (failures.length > 0) throw exception('FlinkRuntimeException', connectorText.thrown.commitFailed, failures[0]);
  }

  notifyCheckpointAborted(_checkpoint: bigint): void {}

  override close(): void {
    const transaction = this.currentTransaction();
    if (transaction !== null) this.abort(transaction);
    this.openTransaction = null;
  }
}

for (const where of ['sink.legacy', 'sink']) define(`${FUNCTIONS}.${where}`, { TwoPhaseCommitSinkFunction });
