import type { SinkWriter, WriterInitContext } from '../../../../api';
import { host } from '../../../../api/host';
import { toText } from '../../../core';
import { ByteArrayOutputStream } from '../../io/byte-streams';
import { decode } from '../../io/charset';
import { PartFileInfo, type BucketAssigner, type OutputFileConfig, type RollingPolicy } from './file-policies';
import type { Encoder } from './schemas';
import { SinkContext, type EngineContext } from './sink-function';
import { Transactions, type Prepared } from './transactions';

export interface FileSettings {
  log: string;
  encoder: Encoder;
  assigner: BucketAssigner;
  policy: RollingPolicy;
  names: OutputFileConfig;
  checkInterval: number;
}

/** A file in progress, as a checkpoint holds it. It has a transaction for each checkpoint that it has grown in. */
export interface SavedPart {
  bucket: unknown;
  name: string;
  created: number;
  size: number;
  stretches: Prepared[];
}

interface Part {
  info: PartFileInfo;
  name: string;
  stretches: Prepared[];
  open: string | null;
}

/** Writes part files as transactions of one log. Their lines count once the file is rolled and a checkpoint completes. */
export class FileWriter implements SinkWriter<unknown, Prepared, SavedPart> {
  private readonly transactions: Transactions;
  private readonly subtask: number;
  private readonly parts = new Map<string, Part>();
  private rolled: Prepared[] = [];
  private partCount = 0;
  private nextCheck: number;
  private hasEnded = false;

  /** `atEnd` says what the end of the input does: it rolls every file, is one more checkpoint, or commits nothing. */
  constructor(
    private readonly settings: FileSettings,
    private readonly atEnd: 'roll' | 'checkpoint' | 'nothing',
    context: WriterInitContext,
    restored: SavedPart[] = [],
  ) {
    this.transactions = new Transactions(context, [settings.log]);
    this.subtask = context.getTaskInfo().getIndexOfThisSubtask();
    this.nextCheck = host().now() + settings.checkInterval;
    for (const { bucket, name, created, size, stretches } of restored) {
      this.roll(toText(bucket));
      this.parts.set(toText(bucket), {
        info: new PartFileInfo(bucket, created, created, size),
        name,
        stretches,
        open: null,
      });
    }
  }

  write(record: unknown, context: EngineContext): void {
    const { log, assigner, policy, encoder } = this.settings;
    this.inspect();
    const bucket = assigner.getBucketId(record, new SinkContext(context));
    const folder = toText(bucket);
    const present = this.parts.get(folder);
    if (present && policy.shouldRollOnEvent(present.info, record)) this.roll(folder);
    const part = this.parts.get(folder) ?? this.begin(bucket, folder);
    const stream = new ByteArrayOutputStream();
    encoder.encode(record, stream);
    const bytes = stream.toByteArray();
    part.open ??= this.transactions.begin(log, `${part.name} `);
    host().outside.append(log, decode(bytes).replace(/\r?\n$/, ''), part.open);
    part.info.size += bytes.length;
    part.info.updated = host().now();
  }

  flush(endOfInput: boolean): void {
    this.hasEnded = endOfInput;
  }

  prepareCommit(): Prepared[] {
    if (this.hasEnded && this.atEnd === 'nothing') return [];
    this.inspect();
    const rollsAll = this.hasEnded && this.atEnd === 'roll';
    for (const [folder, part] of this.parts) {
      if (this.settings.policy.shouldRollOnCheckpoint(part.info) || rollsAll) this.roll(folder);
      else this.persist(part);
    }
    return this.rolled.splice(0);
  }

  snapshotState(checkpoint: number): SavedPart[] {
    this.transactions.onCheckpoint(checkpoint);
    return [...this.parts.values()].map(({ info: { bucket, created, size }, name, stretches }) => {
      return { bucket, name, created, size, stretches };
    });
  }

  private begin(bucket: unknown, folder: string): Part {
    const { prefix, suffix } = this.settings.names;
    const now = host().now();
    const name = `${folder && `${folder}/`}${prefix}-${this.subtask}-${this.partCount++}${suffix}`;
    const part = { info: new PartFileInfo(bucket, now, now, 0), name, stretches: [], open: null };
    this.parts.set(folder, part);
    return part;
  }

  private persist(part: Part): void {
    if (part.open !== null) part.stretches.push(this.transactions.prepare(this.settings.log, part.open));
    part.open = null;
  }

  private roll(folder: string): void {
    const part = this.parts.get(folder);
    if (!part) return;
    this.persist(part);
    this.rolled = this.rolled.concat(part.stretches);
    this.parts.delete(folder);
  }

  /** Makes up for the timed checks since the last call. Nothing could tell that they are late. */
  private inspect(): void {
    const { checkInterval, policy } = this.settings;
    const missed = Math.floor((host().now() - this.nextCheck) / checkInterval);
    if (missed < 0) return;
    const last = this.nextCheck + missed * checkInterval;
    this.nextCheck = last + checkInterval;
    for (const [folder, { info }] of this.parts)
      if (policy.shouldRollOnProcessingTime(info, BigInt(last))) this.roll(folder);
  }
}
