import './interfaces';
import './string';
import './character';
import './integers';
import './floats';
import './math';
import './class';
import './resources';
import './throwables';

export { Locale } from './locale';
export { StringBuffer, StringBuilder } from './string-builder';
export { System, SystemExit } from './system';
export { Thread } from './thread';
