import './builders';
import './random';
import './strings';
import './time';
import './tuples';
import './values';
