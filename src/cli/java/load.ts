import { basename } from 'node:path';
import { loadTranslator } from '../../lib/java/node';
import { SKETCH_FORMAT, type Sketch } from '../../lib/sketch';
import { jobInOneFile, type Job } from '../job';
import { SourceFiles } from './source-files';

/** scripts/build-cli.js puts the parser's files beside the bundle. */
const besideBundle = (file: string): URL => new URL(basename(file), import.meta.url);

/** Translates the job again until the classes that it lacks are in no file under its source roots. */
export async function loadJavaFiles(paths: string[]): Promise<Job> {
  const [sources, { translate }] = await Promise.all([SourceFiles.open(paths), loadTranslator(besideBundle)]);
  let translation;
  do translation = translate(sources.code);
  while (await sources.addClasses(translation.missingClasses));
  const { code } = sources;
  return {
    sketch: { format: SKETCH_FORMAT, language: 'java', code, inputs: {} },
    translations: new Map([[code, translation]]),
    placeOf: (line) => sources.placeOf(line),
  };
}

export async function loadJavaSketch(path: string, sketch: Sketch): Promise<Job> {
  const { translate } = await loadTranslator(besideBundle);
  const edits = (sketch.actions ?? []).flatMap((action) => (action.do === 'restart' ? (action.code ?? []) : []));
  const translations = new Map([sketch.code, ...edits].map((code) => [code, translate(code)]));
  return { ...jobInOneFile(path, sketch), translations };
}
