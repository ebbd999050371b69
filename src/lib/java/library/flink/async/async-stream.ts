import { flinkText } from '../../../../messages/en/java/flink';
import { define, each, exception, notSimulated, type JavaIterable, type Throwable } from '../../../core';
import type { TimeUnit } from '../../concurrent';
import { calling, lifecycle } from '../functions/lifecycle';
import { AbstractRichFunction, STREAMING } from '../functions/rich';
import type { RuntimeContext } from '../functions/runtime-context';
import { checkArgument, checkNotNull, objection } from '../objections';
import type { DataStream, SingleOutputStreamOperator } from '../streams';
import { typeOfFunction } from '../types/function-types';
import { ship } from '../values/shipping';

interface EngineResult {
  complete(results: unknown[]): void;
  fail(thrown: unknown): void;
}

class ResultFuture {
  constructor(private readonly engine: EngineResult) {}

  complete(results: JavaIterable): void {
    if (!('iterator' in checkNotNull(results, 'Results must not be null, use empty collection to emit nothing')))
      throw notSimulated('complete() with a CollectionSupplier');
    this.engine.complete([...each(results)]);
  }

  completeExceptionally(error: Throwable): void {
    this.engine.fail(exception('java.lang.Exception', 'Could not complete the stream element', error));
  }
}

abstract class AsyncFunction {
  abstract asyncInvoke(input: unknown, result: ResultFuture): void;

  timeout(_input: unknown, result: ResultFuture): void {
    result.completeExceptionally(
      objection('java.util.concurrent.TimeoutException', 'Async function call has timed out.', flinkText.asyncTimeout),
    );
  }
}

class RichAsyncFunction extends AbstractRichFunction {
  override setRuntimeContext(context: RuntimeContext): void {
    const refuse = (): never => {
      throw exception('UnsupportedOperationException', 'State is not supported in rich async functions.');
    };
    const getters = ['getState', 'getListState', 'getMapState', 'getReducingState', 'getAggregatingState'];
    super.setRuntimeContext(Object.assign(context, Object.fromEntries(getters.map((name) => [name, refuse]))));
  }
}

function engineFunction(fn: AsyncFunction): object {
  const adapted = (method: keyof AsyncFunction): object =>
    calling(fn[method], (input: unknown, result: EngineResult) => fn[method](input, new ResultFuture(result)));
  return { ...lifecycle(fn), asyncInvoke: adapted('asyncInvoke'), timeout: adapted('timeout') };
}

const waiting =
  (name: string, ordered: boolean) =>
  (
    input: DataStream,
    fn: AsyncFunction,
    timeout: bigint,
    unit: TimeUnit,
    capacity?: number,
  ): SingleOutputStreamOperator => {
    checkArgument((capacity ?? 1) > 0, 'The number of concurrent async operation should be greater than 0.');
    const type = typeOfFunction(fn, `${STREAMING}.async.AsyncFunction`, 1, input.getType());
    const async = { ordered, capacity: capacity ?? 100, timeout: Number(unit.toMillis(timeout)) };
    return input.followedBy(
      () => input.inner.addOperator(name, { kind: 'flatMap', fn: input.env.register(ship(fn, engineFunction)), async }),
      type,
    );
  };

class AsyncDataStream {
  static readonly orderedWait = waiting('orderedWait', true);
  static readonly unorderedWait = waiting('unorderedWait', false);
}

define(`${STREAMING}.async`, { AsyncFunction, RichAsyncFunction, ResultFuture });
define('org.apache.flink.streaming.api.datastream', { AsyncDataStream });
