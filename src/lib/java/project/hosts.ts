import { bareCode, stringLiterals } from './scan';

const NAME = String.raw`[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\]`;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[?::1\]?)$/i;

/** Text that is an address wherever it stands: a URL, an IP address, a host with a port, or a domain. */
const ADDRESSES = [
  String.raw`(?<!file):\/\/(?:[^\s/@]*@)?(${NAME})`,
  String.raw`(?<![\w.])(\d{1,3}(?:\.\d{1,3}){3})(?![\w.])`,
  String.raw`(?:^|[,;=@]\s*)((?=[a-z[])(?:${NAME})):(?:80|\d{3,5})(?=$|[,;/:])`,
  String.raw`^((?:[\w-]+\.)+(?:com|net|org|cn|io|edu|gov|cloud|dev|local|internal|lan))$`,
].map((pattern) => new RegExp(pattern, 'gi'));

const ABOUT_HOSTS = String.raw`(?:host|server|broker|quorum|address|endpoint|zookeeper|\bip)(?:name|s)?`;
/** Code after which a string is a host, however it looks. */
const BEFORE_HOST = new RegExp(
  String.raw`(?:(?:socketTextStream|writeToSocket|createRemoteEnvironment|Socket\w*(?:<.*>)?|Jedis\w*|ByName|${ABOUT_HOSTS})\s*\(|${ABOUT_HOSTS}\s*=|${ABOUT_HOSTS}\s*=[^;]*[?:])\s*$`,
  'i',
);
const KEY_OF_HOST = new RegExp(`${ABOUT_HOSTS}$`, 'i');

function hostsIn(text: string, isHost: boolean): string[] {
  const found = ADDRESSES.flatMap((address) => [...text.matchAll(address)].map(([, host]) => host));
  return isHost && found.length === 0 && /^[\w.:,-]+$/.test(text) ? text.split(',') : found;
}

/** The hosts, other than this computer, that a job's strings and arguments name. It errs towards naming too many. */
export function otherHosts(code: string, args: string[] = []): string[] {
  const bare = bareCode(code);
  const inCode = stringLiterals(code).flatMap(({ value, start }, index, all) => {
    const key = all[index - 1];
    const followsKey = key && KEY_OF_HOST.test(key.value) && bare.slice(key.end, start).trim() === ',';
    return hostsIn(value, followsKey || BEFORE_HOST.test(bare.slice(Math.max(start - 120, 0), start)));
  });
  const inArguments = args.flatMap((value, index) => {
    const isBeforePort = /^[a-z]/i.test(value) && /^\d{2,5}$/.test(args[index + 1] ?? '');
    return hostsIn(value, KEY_OF_HOST.test(args[index - 1] ?? '') || isBeforePort);
  });
  return [...new Set([...inCode, ...inArguments])].filter((host) => !LOOPBACK.test(host));
}
