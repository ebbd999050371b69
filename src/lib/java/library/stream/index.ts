import './collectors';
import './other-sources';
import './sources';

export { streamOf, type Pipeline } from './pipeline';
