import { expect, test } from 'vitest';
import { lineAfterImports } from './opening-line';

test.each([
  ["import {\n  A,\n  B,\n} from 'flink';\n\nconst a = 1;", 6],
  ["import { A } from 'flink'\n// why\nconst a = 1", 2],
  ['/* Licence */\npackage a;\n\nimport a.B;\nimport static a.C.d;\n\npublic class Job {}', 7],
  ['const important = 1;\nimportant.toFixed();', 1],
])('%j opens at line %i', (code, line) => expect(lineAfterImports(code)).toBe(line));
