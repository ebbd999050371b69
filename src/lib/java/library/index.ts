// Loading a folder defines its classes.
import './lang';
import './io';
import './regex';
import './text';
import './math';
import './util';
import './stream';
import './concurrent';
import './time';
import './logging';
import './json';
import './commons';
import './flink';
import './flink/connectors';
import './kafka';
