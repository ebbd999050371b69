import './streams';

export { Matcher } from './matcher';
export { Pattern } from './pattern';
