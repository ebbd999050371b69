export { likelyCause } from './causes';
export { grade } from './grade';
