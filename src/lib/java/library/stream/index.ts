import './collectors';
import './sources';

export { streamOf, type Pipeline } from './pipeline';
