/** What is known at one point of a method. Each variable that is declared without a value has a bit. */
export interface State {
  isReachable: boolean;
  surely: bigint;
  maybe: bigint;
}

export const START: State = { isReachable: true, surely: 0n, maybe: 0n };
/** Where nothing arrives, everything holds. */
export const NOWHERE: State = { isReachable: false, surely: -1n, maybe: 0n };

export function merge(...states: State[]): State {
  return states.reduce(
    (a, b) => ({ isReachable: a.isReachable || b.isReachable, surely: a.surely & b.surely, maybe: a.maybe | b.maybe }),
    NOWHERE,
  );
}
