import { optional } from './grammar';

type Domain = 'event' | 'processing';

export const time = {
  rises: (who: string, watermark: string, why: string | null) =>
    `The watermark of ${who} rises to ${watermark}${optional(', ', why)}`,
  because: {
    bounded: (highest: string, bound: string) => `the highest timestamp (${highest}) minus ${bound} and 1 ms`,
    monotonous: (highest: string) => `1 ms below the highest timestamp (${highest})`,
    generator: 'as its generator says',
    ownCode: 'as its own code says',
    onlyPartition: 'that of its only partition',
    follows: (input: string) => `following ${input}`,
    lowest: (count: number, input: string, partitions: boolean) =>
      `the lowest among its ${count} ${partitions ? 'partitions' : 'inputs'}, that of ${input}`,
    lowestActive: (input: string) => `that of ${input}, as idle inputs do not count`,
    allIdle: 'the highest among its inputs, as all of them are idle',
  },
  inputEnds: (who: string) => `The input of ${who} ends, so its watermark jumps to Long.MAX_VALUE`,
  partitionIdle: (who: string, timeout: string | null) =>
    `The job marks ${who} as idle, ${timeout ? `because it has had no record for over ${timeout}` : 'as its generator says'}`,
  partitionActive: (who: string) => `The job marks ${who} as active again, so its watermark counts once more`,
  watermarkReceived: (who: string, watermark: string, from: string) =>
    `${who} receives the watermark ${watermark} from ${from}`,
  watermarkIgnored: (who: string, watermark: string, from: string, idle: boolean) =>
    `${who} ignores the watermark ${watermark} from ${from}, because that input ${idle ? 'is idle' : 'has already sent one as high'}`,
  inputIdle: (who: string, from: string) => `${who} stops waiting for the watermark of ${from}, which is idle`,
  inputActive: (who: string, from: string) => `${who} learns that ${from} is active again`,
  idle: (who: string, why: string) => `${who} goes idle, ${why}`,
  idleBecause: {
    timeout: (timeout: string) => `because it has had no record for over ${timeout}`,
    generator: 'as its generator says',
    noPartition: 'because it has no partition to read',
    partitions: 'because every partition that it reads is idle',
    inputs: 'because all its input is idle',
  },
  active: (who: string) => `${who} is active again, so its watermarks count downstream`,

  timer: (domain: Domain, at: string, owner: string | null) => `${domain}-time timer for ${at}${optional(' ', owner)}`,
  ofKey: (key: string) => `(key ${key})`,
  ofWindow: (window: string) => `of ${window}`,
  set: (who: string, domain: Domain, timer: string, why: string | null) =>
    `${who} sets ${domain === 'event' ? 'an' : 'a'} ${timer}${optional(', ', why)}`,
  setFor: {
    end: 'its last millisecond',
    cleanup: 'to clean it up when the allowed lateness is over',
    trigger: 'as its trigger asks',
    join: 'to forget the record once nothing can match it',
    overdue: 'which is already due but waits for the next watermark',
  },
  restored: (who: string, timer: string) => `${who} gets its ${timer} back from the checkpoint`,
  duplicate: (who: string, timer: string) => `${who} already has the ${timer}, so setting it again changes nothing`,
  missing: (who: string, timer: string) => `${who} has no ${timer}, so deleting it changes nothing`,
  deleted: (who: string, timer: string) => `${who} deletes the ${timer}, so it will not fire`,
  fired: (timer: string, domain: Domain, now: string, exactly: boolean) =>
    `The ${timer} fires, because the ${domain === 'event' ? 'watermark' : 'clock'} (${now}) has ${exactly ? 'reached' : 'passed'} it`,
};
