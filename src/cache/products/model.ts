import type { ToolDiagnostic } from '../../diagnostics/model.js';
import type { StoredFile } from '../entry/format.js';
import type { Pairs } from '../files/hashes.js';

/** A file that a product was made from. */
export interface Source {
  path: string;
  hash: string;
  /** Headers whose presence it asks about. */
  probes?: string[];
}

/** An object, a precompiled header, a library or a program, with all that it follows from. */
export interface Product {
  /** From `binaryDir`. */
  output: string;
  signature: string;
  /** Indexes of `sources`: first what the tool reported, then what the command and the build system name. */
  sources: number[];
  /** How many the tool reported. Absent where it reports none at all. */
  reported?: number;
  /** For a precompiled header of Clang's, which checks them: the dates of the reported sources, in milliseconds. */
  dates?: number[];
  seconds?: number;
  token: string;
  /** Indexes of `warnings`. */
  warnings: number[];
  /** The output and its side files. */
  files: StoredFile[];
}

export interface Products {
  /** Each comes after those that it was made from. */
  items: Product[];
  sources: Source[];
  warnings: ToolDiagnostic[];
  /** The files on the search paths that share a name with a source or a probe: those from before the build, and those it made. */
  namesakes: { early: string[]; late: string[] };
  /** The links on the search paths that lead to sources, with their real paths. */
  links: Pairs;
}

export const NO_PRODUCTS: Products = {
  items: [],
  sources: [],
  warnings: [],
  namesakes: { early: [], late: [] },
  links: [],
};

export function sourcesOf({ sources }: Product, all: readonly Source[]): Source[] {
  return sources.map((index) => all[index] ?? { path: '', hash: '' });
}
