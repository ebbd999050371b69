import { listOf } from '../collections';
import { toLong } from '../time/longs';
import { ship } from '../values/shipping';
import { windowOf } from '../windows/windows';
import { Collector, Context } from './contexts';
import { calling, lifecycle } from './lifecycle';

/** Turns an argument that the engine passes into what Java expects. */
type Conversion = (given: never) => unknown;
type Method = (...values: unknown[]) => unknown;

/** The engine passes the same context and collector on every call, so each is wrapped once. */
function wrappedOnce(wrapper: new (engine: never) => object): () => Conversion {
  return () => {
    let wrapped: object | undefined;
    return (given) => (wrapped ??= new wrapper(given));
  };
}

const PARAMETERS = {
  value: (): Conversion => (given) => given,
  time: (): Conversion => toLong,
  list: (): Conversion => (items) => listOf(items),
  window: (): Conversion => windowOf,
  context: wrappedOnce(Context),
  out: wrappedOnce(Collector),
};

/** The methods that the engine calls, each with the kinds of its parameters. */
export type Shape = Record<string, (keyof typeof PARAMETERS)[]>;

function adaptMethod(fn: object, name: string, parameters: Shape[string]): Method {
  const method = (fn as Record<string, Method>)[name];
  const [first, second, third, fourth] = parameters.map((kind) => PARAMETERS[kind]() as Method);
  const byArity: Method[] = [
    () => method.call(fn),
    (a) => method.call(fn, first(a)),
    (a, b) => method.call(fn, first(a), second(b)),
    (a, b, c) => method.call(fn, first(a), second(b), third(c)),
    (a, b, c, d) => method.call(fn, first(a), second(b), third(c), fourth(d)),
  ];
  return calling(method, parameters.every((kind) => kind === 'value') ? method.bind(fn) : byArity[parameters.length]);
}

/** One of the job's functions as the engine calls it. The API takes it as any of its function types. */
export function adapt(fn: object, shape: Shape, base: object = Object.prototype): never {
  return ship(fn, (own) => {
    const methods = Object.entries(shape).map(([name, parameters]) => [name, adaptMethod(own, name, parameters)]);
    return Object.assign(Object.create(base), lifecycle(own), Object.fromEntries(methods));
  }) as never;
}

const ELEMENT: Shape[string] = ['value', 'context', 'out'];
const TIMER: Shape = { onTimer: ['time', 'context', 'out'] };

export const SHAPES = {
  map: { map: ['value'] },
  flatMap: { flatMap: ['value', 'out'] },
  filter: { filter: ['value'] },
  reduce: { reduce: ['value', 'value'] },
  aggregate: { createAccumulator: [], add: ['value', 'value'], getResult: ['value'], merge: ['value', 'value'] },
  process: { processElement: ELEMENT, ...TIMER },
  coMap: { map1: ['value'], map2: ['value'] },
  coFlatMap: { flatMap1: ['value', 'out'], flatMap2: ['value', 'out'] },
  coProcess: { processElement1: ELEMENT, processElement2: ELEMENT, ...TIMER },
  broadcast: { processElement: ELEMENT, processBroadcastElement: ELEMENT },
  keyedBroadcast: { processElement: ELEMENT, processBroadcastElement: ELEMENT, ...TIMER },
  intervalJoin: { processElement: ['value', 'value', 'context', 'out'] },
  join: { join: ['value', 'value'] },
  flatJoin: { join: ['value', 'value', 'out'] },
  coGroup: { coGroup: ['list', 'list', 'out'] },
  processWindow: { process: ['value', 'context', 'list', 'out'], clear: ['context'] },
  processAllWindow: { process: ['context', 'list', 'out'], clear: ['context'] },
  applyWindow: { apply: ['value', 'window', 'list', 'out'] },
  applyAllWindow: { apply: ['window', 'list', 'out'] },
} satisfies Record<string, Shape>;
