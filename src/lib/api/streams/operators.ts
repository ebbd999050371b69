import { apiText } from '../../messages';
import { checkParallelism, KEY_GROUP_LIMIT, type DraftNode } from '../builder';
import { illegalArgument, text, whole, wholeMillis } from '../checks';
import type { StreamExecutionEnvironment } from '../environment';
import type { OutputTag } from '../functions/output';
import type { Untyped } from '../types';
import { DataStream } from '.';
import { tagId } from './arguments';

/** The output of one operator, with the methods that set that operator up. */
export class SingleOutputStreamOperator<T = Untyped> extends DataStream<T> {
  readonly #node: DraftNode;

  /** @internal */
  constructor(env: StreamExecutionEnvironment, node: DraftNode) {
    super(env, [{ node, sideOutput: null, partitioner: null }]);
    this.#node = node;
  }

  #allowed(parallelism: number): number {
    if (parallelism > 1 && !this.#node.canBeParallel) throw illegalArgument(apiText.notParallel(this.#node.name));
    return parallelism;
  }

  /** Names the operator in the pictures. It has no effect on the job. */
  name(name: string): this {
    this.#node.name = text('name()', name);
    return this;
  }

  /** The operator's name. */
  getName(): string {
    return this.#node.name;
  }

  /** Gives the operator a lasting id, by which its state is found in a savepoint after the job has been edited. */
  uid(uid: string): this {
    this.builder.setUid(this.#node, text('uid()', uid));
    return this;
  }

  /** Lets the operator take over the saved state of one that had no uid. A refused restart tells you that one's id. */
  setUidHash(uidHash: string): this {
    if (!/^[\da-f]{32}$/i.test(text('setUidHash()', uidHash))) throw illegalArgument(apiText.notAUidHash(uidHash));
    this.#node.uidHash = uidHash.toLowerCase();
    return this;
  }

  /** Runs this operator as that many subtasks, whatever the job's default. */
  setParallelism(parallelism: number): this {
    this.#node.parallelism = this.#allowed(checkParallelism('setParallelism()', parallelism));
    return this;
  }

  /** Sets the operator's number of key groups, which limits how far it can be scaled. Saved state cannot change it. */
  setMaxParallelism(maxParallelism: number): this {
    this.#node.maxParallelism = this.#allowed(whole('setMaxParallelism()', maxParallelism, 1, KEY_GROUP_LIMIT));
    return this;
  }

  /** Fixes the operator at one subtask. */
  forceNonParallel(): this {
    Object.assign(this.#node, { parallelism: 1, maxParallelism: 1, canBeParallel: false });
    return this;
  }

  /** @internal A source that cannot be parallel. Unlike `forceNonParallel()`, this leaves its max parallelism alone. */
  withOneSubtask(): this {
    Object.assign(this.#node, { parallelism: 1, canBeParallel: false });
    return this;
  }

  /** Puts a channel before this operator, where it would otherwise be called directly by the one before it. */
  startNewChain(): this {
    this.#node.chaining = 'head';
    return this;
  }

  /** Puts channels before and after this operator, so that it is a task of its own. */
  disableChaining(): this {
    this.#node.chaining = 'never';
    return this;
  }

  /** The records that this operator sent to `tag`, by `ctx.output` or as late data. */
  getSideOutput<X>(tag: OutputTag<X>): SideOutputDataStream<X> {
    const sideOutput = tagId('getSideOutput()', tag);
    return new SideOutputDataStream(this.env, [{ node: this.#node, sideOutput, partitioner: null }]);
  }

  /** Java needs this where it cannot work out a lambda's result type. Here it does nothing. */
  returns(_type?: unknown): this {
    return this;
  }

  /** A longer text for Flink's web interface. It has no effect on the job. */
  setDescription(description: string): this {
    text('setDescription()', description);
    return this;
  }

  /** Says which operators may share a slot: this one and those after it. Operators in different groups are not chained. */
  slotSharingGroup(group: string): this {
    this.#node.slotGroup = text('slotSharingGroup()', group);
    return this;
  }

  /** On a cluster, how many ms a record may wait for its network buffer to fill. Here records never wait for that. */
  setBufferTimeout(timeoutMillis: number): this {
    wholeMillis('setBufferTimeout()', timeoutMillis, -1);
    return this;
  }
}

/** The stream that comes out of a source. */
export class DataStreamSource<T = Untyped> extends SingleOutputStreamOperator<T> {}

/** The stream of an operator's side output. */
export class SideOutputDataStream<T = Untyped> extends DataStream<T> {}

/** The end of a stream, with the methods that set its sink up. */
export class DataStreamSink {
  readonly #operator: SingleOutputStreamOperator;

  /** @internal */
  constructor(operator: SingleOutputStreamOperator) {
    this.#operator = operator;
  }

  /** Names the sink in the pictures. */
  name(name: string): this {
    this.#operator.name(name);
    return this;
  }

  /** Gives the sink a lasting id, by which its state is found in a savepoint. */
  uid(uid: string): this {
    this.#operator.uid(uid);
    return this;
  }

  /** Runs the sink as that many subtasks. At 1, `print()` shows no subtask number. */
  setParallelism(parallelism: number): this {
    this.#operator.setParallelism(parallelism);
    return this;
  }

  /** Limits how far the sink can be scaled. */
  setMaxParallelism(maxParallelism: number): this {
    this.#operator.setMaxParallelism(maxParallelism);
    return this;
  }

  /** Puts a channel before the sink, so that it is a task of its own. */
  disableChaining(): this {
    this.#operator.disableChaining();
    return this;
  }

  /** A longer text for Flink's web interface. It has no effect on the job. */
  setDescription(description: string): this {
    this.#operator.setDescription(description);
    return this;
  }

  /** Says which operators may share a slot with the sink. Operators in different groups are not chained. */
  slotSharingGroup(group: string): this {
    this.#operator.slotSharingGroup(group);
    return this;
  }
}
