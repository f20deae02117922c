import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const BATCH = 64 * 1024;

/** Writes an object with a field or an item of a list on each line, never holding the whole text. Absent is `null`. */
export function writeJsonFile(file: string, fields: Record<string, unknown>): void {
  mkdirSync(path.dirname(file), { recursive: true });
  const descriptor = openSync(file, 'w');
  try {
    let batch = '';
    for (const piece of piecesOf(fields)) {
      batch += piece;
      if (batch.length < BATCH) continue;
      writeFileSync(descriptor, batch);
      batch = '';
    }
    writeFileSync(descriptor, batch);
  } finally {
    closeSync(descriptor);
  }
}

function* piecesOf(fields: Record<string, unknown>): Generator<string> {
  for (const [index, [name, value]] of Object.entries(fields).entries()) {
    yield `${index === 0 ? '{' : ','}\n  ${json(name)}: `;
    if (!isList(value)) {
      yield json(value);
      continue;
    }
    let empty = true;
    for (const item of value) {
      yield `${empty ? '[' : ','}\n    ${json(item)}`;
      empty = false;
    }
    yield empty ? '[]' : '\n  ]';
  }
  yield '\n}\n';
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function json(value: unknown): string {
  return JSON.stringify(value, (_key, inner: unknown) => inner ?? null);
}
