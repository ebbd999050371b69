import './locks';

export { AtomicInteger, AtomicLong } from './atomic';
export { ConcurrentHashMap } from './collections';
export { TimeUnit } from './time-unit';
