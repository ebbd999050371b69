import './builders';
import './collections';
import './random';
import './strings';
import './time';
import './tuples';
import './values';
