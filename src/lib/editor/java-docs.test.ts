import { marked } from 'marked';
import { expect, it } from 'vitest';
import { markdownFor } from './java-docs';

const entries = [
  { name: 'Keyed', bases: ['Stream'], doc: { text: 'Has keys.' }, members: [] },
  {
    name: 'Stream',
    bases: [],
    members: [{ name: 'apply', doc: { text: 'Calls it. It takes an arrow function. So.' } }],
  },
];

it('finds the words of the API, as far as they hold for Java', () => {
  expect(markdownFor({ classes: ['Other', 'Keyed'] }, entries)).toBe('Has keys.');
  expect(markdownFor({ classes: ['Keyed'], member: 'apply' }, entries)).toBe('Calls it.');
  expect(markdownFor({ classes: ['Keyed'], member: 'other' }, entries)).toBe('');
});

it("keeps a job's comment as text", () => {
  const comment = '![a](http://localhost/a.png) <img src=a> `b` http://localhost';
  expect(marked.parse(markdownFor({ comment }, entries)).match(/<\w+/g)).toEqual(['<p']);
});
