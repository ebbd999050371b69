import './records';
import './schemas';
import './source';
import './consumer';
import './sink';
import './producer';
import './settings';
