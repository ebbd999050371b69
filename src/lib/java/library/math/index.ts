export { BigDecimal } from './big-decimal';
export { BigInteger } from './big-integer';
export { Random, sharedRandom } from './random';
export { MathContext, RoundingMode } from './rounding';
export { UUID } from './uuid';
