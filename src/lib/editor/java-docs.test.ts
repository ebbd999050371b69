import { marked } from 'marked';
import { expect, it } from 'vitest';
import { markdownFor, readComments } from './java-docs';

const entries = readComments([
  `/** Has keys. */
export declare class Keyed<W extends Window, K = Map<A, B>> extends Stream<K> {
}
`,
  `/** Has records. */
export interface Stream<T> {
    /**
     * Calls
     * it. It takes an arrow function. So.
     *
     * An example.
     */
    apply<R>(call: () => R): void;
}
`,
]);

it('finds the words of the API, as far as they hold for Java', () => {
  expect(markdownFor({ classes: ['Other', 'Keyed'] }, entries)).toBe('Has keys.');
  expect(markdownFor({ classes: ['Keyed'], member: 'apply' }, entries)).toBe('Calls it.');
  expect(markdownFor({ classes: ['Keyed'], member: 'other' }, entries)).toBe('');
});

it("keeps a job's comment as text", () => {
  const comment = '![a](http://localhost/a.png) <img src=a> `b` http://localhost';
  expect(marked.parse(markdownFor({ comment }, entries)).match(/<\w+/g)).toEqual(['<p']);
});
