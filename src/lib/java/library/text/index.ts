import './message-format';

export { DecimalFormat, NumberFormat } from './decimal-format';
export { format } from './format';
export { StringJoiner } from './joining';
