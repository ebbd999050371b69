export { completeAt } from './complete';
export { hoverAt } from './hover';
