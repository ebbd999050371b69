import './units';

export { Duration } from './duration';
