// What the library builds on. docs/java-internals.md has the conventions.
export * from './arrays';
export * from './blocking';
export * from './boxes';
export * from './casts';
export * from './classes';
export * from './define';
export * from './enums';
export * from './environment';
export * from './generic-types';
export * from './lambdas';
export * from './number-text';
export * from './objects';
export * from './throwable';
