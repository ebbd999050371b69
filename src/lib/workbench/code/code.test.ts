import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { firstSketch } from '../first-sketch';
import { javaExample } from '../java-example';
import { readArguments, writeArguments } from './arguments';
import { withLanguage, withPastedCode } from './language';

const job = 'public class A { public static void main(String[] args) {} }';

describe('the language', () => {
  it('follows pasted code, and undo brings the example back whole', () => {
    const pasted = withPastedCode(firstSketch, job);
    expect(pasted).toEqual({ format: 2, language: 'java', code: job, inputs: {} });
    expect(withPastedCode(pasted, firstSketch.code)).toEqual({ ...firstSketch, language: 'typescript' });
  });

  it('keeps the records of the user under pasted code', () => {
    const inputs = { tides: { records: [{ value: 'mine' }] } };
    expect(withPastedCode({ format: 1, code: '', inputs }, job)).toEqual({
      format: 2,
      language: 'java',
      code: job,
      inputs,
    });
  });

  it('can be switched there and back with nothing lost', () => {
    const mine = { ...javaExample, code: job, args: ['a'], zone: '+08:00' };
    expect(withLanguage(mine, 'typescript').code).toBe(job);
    expect(withLanguage(withLanguage(mine, 'typescript'), 'java')).toEqual(mine);
    expect(withLanguage(firstSketch, 'java')).toEqual(javaExample);
  });
});

describe('arguments', () => {
  it('are split at spaces outside quotes', () => {
    expect(readArguments(String.raw` --in C:\a --name="a b" '' `)).toEqual(['--in', 'C:\\a', '--name=a b', '']);
    expect(readArguments('--name "a b')).toBeNull();
  });

  it('read back as they were written', () => {
    const args = fc.array(fc.string({ unit: fc.constantFrom('a', ' ', '"', "'", '\\', '$', '1') }));
    fc.assert(
      fc.property(args, (list) => void expect(readArguments(writeArguments(list))).toEqual(list)),
      { seed: 1 },
    );
  });
});
