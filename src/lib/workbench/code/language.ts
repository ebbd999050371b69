import { setLaunch } from '../../sketch/edit';
import { recogniseLanguage } from '../../sketch/recognise';
import { recordCount } from '../../sketch/size';
import type { Language, Sketch } from '../../sketch/types';
import { firstSketch } from '../first-sketch';
import { javaExample } from '../java-example';

const EXAMPLES: Record<Language, Sketch> = { java: javaExample, typescript: firstSketch };
const [EXAMPLE_INPUT] = Object.keys(firstSketch.inputs);

export function languageOf(sketch: Sketch): Language {
  return sketch.language ?? 'typescript';
}

/** The same sketch, read as another language. Only an untouched example changes its code, to that language's. */
export function withLanguage(sketch: Sketch, language: Language): Sketch {
  const isExample = sketch.code === EXAMPLES[languageOf(sketch)].code;
  return setLaunch({ ...sketch, code: isExample ? EXAMPLES[language].code : sketch.code }, { language });
}

function hasExampleInputs(sketch: Sketch): boolean {
  return (
    recordCount(sketch) === recordCount(firstSketch) &&
    JSON.stringify(sketch.inputs) === JSON.stringify(firstSketch.inputs)
  );
}

/** The sketch with code that was pasted, or that undo brought back, in the language that the code is in. */
export function withPastedCode(sketch: Sketch, code: string): Sketch {
  const found = recogniseLanguage(code);
  const isSwitch = (found === 'java' || found === 'typescript') && found !== languageOf(sketch);
  const next = isSwitch ? setLaunch({ ...sketch, code }, { language: found }) : { ...sketch, code };
  // A lone Java source reads a lone input of any name, and the example's records would make no sense to it.
  if (next.language === 'java' && hasExampleInputs(sketch) && !code.includes(`"${EXAMPLE_INPUT}"`))
    return { ...next, inputs: {} };
  const needsThemBack = new RegExp(`InputSource.*['"]${EXAMPLE_INPUT}['"]`).test(code);
  return needsThemBack && Object.keys(sketch.inputs).length === 0 ? { ...next, inputs: firstSketch.inputs } : next;
}
