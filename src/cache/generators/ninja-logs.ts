import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { ifPresent, textOf } from '../files/listing.js';

const BUILD_LOG = '.ninja_log';
const DEPS_LOG = '.ninja_deps';
const DEPS_HEADER = Buffer.from('# ninjadeps\n\x04\0\0\0', 'latin1');
const IS_DEPS_RECORD = 0x80000000;
/** On Windows Ninja counts ticks of 100 ns from the year 2001, as it reckons it. */
const WINDOWS_EPOCH_SHIFT = (11_644_473_600n - 12_622_770_400n) * 10_000_000n;

/** A file's date as Ninja's logs write it. */
export function ninjaDate(file: string): bigint | undefined {
  const nanoseconds = ifPresent(() => statSync(file, { bigint: true }).mtimeNs);
  return nanoseconds !== undefined && process.platform === 'win32'
    ? nanoseconds / 100n + WINDOWS_EPOCH_SHIFT
    : nanoseconds;
}

export interface LogEntry {
  output: string;
  milliseconds: number;
  commandHash: string;
}

/** The log's version, and the last entry for each output. */
export function readBuildLog(binaryDir: string): { version: string; entries: Map<string, LogEntry> } {
  const [header = '', ...lines] = (textOf(`${binaryDir}/${BUILD_LOG}`) ?? '').split(/\r?\n/);
  const entries = new Map<string, LogEntry>();
  for (const line of lines) {
    const [start, end, , output, commandHash] = line.split('\t');
    if (output && commandHash) entries.set(output, { output, milliseconds: Number(end) - Number(start), commandHash });
  }
  return { version: /^# ninja log v(\d+)/.exec(header)?.[1] ?? '', entries };
}

/** Ninja compares the hash with that of its own command, and builds again where they differ. */
export function appendToBuildLog(binaryDir: string, version: string, entries: (LogEntry & { date: bigint })[]): void {
  const file = `${binaryDir}/${BUILD_LOG}`;
  const header = textOf(file) ? '' : `# ninja log v${version}\n`;
  const lines = entries.map(
    ({ milliseconds, date, output, commandHash }) => `0\t${milliseconds}\t${date}\t${output}\t${commandHash}\n`,
  );
  appendFileSync(file, header + lines.join(''));
}

export interface DepsLog {
  paths: string[];
  /** By the output's index in `paths`: its date when Ninja made it, and the indexes of what it read. */
  records: Map<number, { date: bigint; inputs: () => number[] }>;
  /** The whole records, without any that was cut off. */
  bytes: Buffer;
}

/** Version 4 of the format, which Ninja has written since 1.10. Any other reads as empty. */
export function readDepsLog(binaryDir: string): DepsLog {
  const file = ifPresent(() => readFileSync(`${binaryDir}/${DEPS_LOG}`));
  const bytes = file?.subarray(0, DEPS_HEADER.length).equals(DEPS_HEADER) ? file : DEPS_HEADER;
  const paths: string[] = [];
  const records: DepsLog['records'] = new Map();
  let offset = DEPS_HEADER.length;
  while (offset + 4 <= bytes.length) {
    const head = bytes.readUInt32LE(offset);
    const size = head % IS_DEPS_RECORD;
    const start = offset + 4;
    if (start + size > bytes.length) break;
    if (head < IS_DEPS_RECORD) {
      paths.push(bytes.toString('utf8', start, start + size - 4).replace(/\0+$/, ''));
    } else {
      const inputs = (): number[] =>
        Array.from({ length: size / 4 - 3 }, (_, index) => bytes.readInt32LE(start + 12 + index * 4));
      records.set(bytes.readInt32LE(start), { date: bytes.readBigInt64LE(start + 4), inputs });
    }
    offset = start + size;
  }
  return { paths, records, bytes: bytes.subarray(0, offset) };
}

export function appendToDepsLog(
  binaryDir: string,
  entries: { output: string; date: bigint; inputs: string[] }[],
): void {
  const { paths, bytes } = readDepsLog(binaryDir);
  const ids = new Map(paths.map((path, id) => [path, id]));
  const parts = [bytes];
  let nextId = paths.length;
  const idOf = (path: string): number => {
    const known = ids.get(path);
    if (known !== undefined) return known;
    const padded = Math.ceil(Buffer.byteLength(path) / 4) * 4;
    const record = Buffer.alloc(padded + 8);
    record.writeUInt32LE(padded + 4);
    record.write(path, 4);
    record.writeInt32LE(~nextId, padded + 4);
    parts.push(record);
    ids.set(path, nextId);
    return nextId++;
  };
  for (const { output, date, inputs } of entries) {
    const record = Buffer.alloc(16 + inputs.length * 4);
    record.writeUInt32LE(IS_DEPS_RECORD + record.length - 4);
    record.writeInt32LE(idOf(output), 4);
    record.writeBigInt64LE(date, 8);
    inputs.forEach((input, index) => record.writeInt32LE(idOf(input), 16 + index * 4));
    parts.push(record);
  }
  writeFileSync(`${binaryDir}/${DEPS_LOG}`, Buffer.concat(parts));
}
