import { isLogEntry, isTraceLine } from './app-log';
import { readPrinted, type Fields } from './printed-value';
import { eachLine } from './rows';

const SAMPLE_LINES = 300;
/** What Kafka's tools, a shell, the JVM and an IDE write around the records. */
const CHATTER =
  /^(?:(?:\^C)?Processed a total of \d+ messages|\^C$|% (?:Reached end of topic|Auto-selecting)|SLF4J(?:\(\w\))?: |log4j:WARN |WARNING: (?:An illegal reflective|Illegal reflective|Please consider reporting|Use --illegal-access|All illegal access)|Process finished with exit code |进程已结束|(?:Connected to|Disconnected from) the target VM|Job has been submitted with JobID |Program execution finished$|Job with JobID \w+ has finished|\+-{2,}\+[-+]*$|\d+ rows? in set|Received a total of \d+ rows|Job Runtime: \d+ ms|(?:[^,\t"{]{0,80}[$#%>] )?[\w./\\-]{0,100}console-consumer(?:\.sh|\.bat)? +--)/;
/** print() writes `3> `, `name:3> ` or `name> `. */
const PRINT_PREFIX = /^(?:(?:([^>{([\t]{1,60}):)?(\d{1,5})|([^>{([\t<]{1,60}))>(?: |$)/;
const KAFKA_FIELD = /^(?:(CreateTime|LogAppendTime|Partition|Offset):(-?\d{1,19})|NO_TIMESTAMP)(\t| ?[^\w\s{["] ?| )/;
const KAFKA_NAMES: Record<string, string> = { Partition: 'partition', Offset: 'offset' };
const KEY_BEFORE_JSON = /^(?:([^\t]{0,1000})\t|([\w.@-]{1,100}?)(?: ?[:|=,-] ?| ))(?=\{\s*"|null$)/;

export interface ConsoleLine {
  /** The record itself. */
  value: string;
  /** What stood before it, and is kept: a key, a timestamp, the name of a sink. */
  fields: Fields;
  /** Who wrote the start of the line. `key` and `name` are unsure alone, as much text starts so. */
  source?: 'kafka' | 'key' | 'subtask' | 'name';
}

export const isChatter = (content: string): boolean => CHATTER.test(content);
export const isJsonObject = (value: string): boolean => /^\{\s*["}]/.test(value);

function peelKafka(content: string): ConsoleLine | undefined {
  const fields: Fields = [];
  let [rest, separator] = [content, ''];
  for (let found; fields.length < 3 && (found = KAFKA_FIELD.exec(rest));) {
    fields.push([KAFKA_NAMES[found[1]] ?? 'timestamp', found[2] ?? '']);
    [rest, separator] = [rest.slice(found[0].length), found[3]];
  }
  if (!separator) return undefined;
  // Headers and a key may follow. Any separator but a tab may as well be part of the value.
  const json = rest.indexOf(`${separator}{"`);
  const before = separator === '\t' ? rest.lastIndexOf('\t') : isJsonObject(rest) ? -1 : json;
  if (before < 0) return { value: rest, fields, source: 'kafka' };
  const parts = rest.slice(0, before).split(separator);
  if (parts.length > 1) fields.push(['headers', parts.shift()!]);
  if (parts.join() !== 'NO_HEADERS') fields.push(['key', parts.join(separator)]);
  return { value: rest.slice(before + separator.length), fields, source: 'kafka' };
}

/** Takes off what Kafka's console consumer or Flink's print() put before a record. */
export function peel(content: string): ConsoleLine {
  const kafka = peelKafka(content);
  if (kafka) return kafka;
  const prefix = PRINT_PREFIX.exec(content);
  if (prefix) {
    const sink = prefix[1] ?? prefix[3];
    const source = prefix[2] ? 'subtask' : 'name';
    return { value: content.slice(prefix[0].length), fields: sink ? [['sink', sink]] : [], source };
  }
  const key = KEY_BEFORE_JSON.exec(content);
  if (key) return { value: content.slice(key[0].length), fields: [['key', key[1] ?? key[2]]], source: 'key' };
  return { value: content, fields: [] };
}

function isSure({ value, source }: ConsoleLine): boolean {
  if (source === 'kafka' || source === 'subtask') return true;
  if (source === 'name' && /(?:^|,) ?-?\d[\d.]*(?:,|$)/.test(value)) return true;
  return (source !== undefined && isJsonObject(value)) || readPrinted(value.trimEnd()) !== undefined;
}

export function looksLikeConsole(sample: string): boolean {
  const lines: ConsoleLine[] = [];
  let logged = 0;
  eachLine(sample, (content) => {
    if (isLogEntry(content)) logged++;
    else if (!isTraceLine(content)) lines.push(peel(content));
    return lines.length < SAMPLE_LINES;
  });
  const [first] = lines;
  // A table with a header and a column of JSON is no list of keys and values.
  if (!first || (!first.source && /[\t,]/.test(first.value) && !isSure(first) && !isJsonObject(first.value)))
    return false;
  const records = lines.filter(({ source, value }) => source !== 'key' || value !== 'null');
  const oneSink =
    lines.length > 1 && lines.every(({ source, fields }) => source === 'name' && fields[0][1] === first.fields[0][1]);
  const amidLogs = logged > 0 && logged < lines.length;
  const sure = records.filter((line) => oneSink || isSure(line) || (amidLogs && isJsonObject(line.value))).length;
  return sure > records.length * 0.6 && sure >= logged / 2;
}
