import path from 'node:path';
import { isWithin } from '../../base/host.js';
import { number } from '../../base/quantities.js';
import { displayName, type ResolveContext } from '../context.js';
import { headSpan, itemsOf, member, quoteNode, type JsonObject, type JsonString } from '../json/node.js';
import { parseJson } from '../json/parse.js';
import { Budget, LIMITS, MIB } from '../limits.js';
import { parentFolder } from '../paths.js';
import { describeCycle } from '../preset-diagnostics.js';
import { checkSchema, readVersion } from '../schema/check.js';
import { isKeyNeeded } from '../schema/fields.js';
import { lookUp, readBytes, realPathOf, type DiskEntry } from './disk.js';
import { decode, explainEncoding, explainSplitCharacter, findSplitCharacter, warnAboutLegacyText } from './encoding.js';
import { includePath } from './include-path.js';
import { reportMissingInclude } from './missing.js';
import { SourceFile, type FileIdentity, type Span } from './source.js';
import { findTopFile, PROJECT_FILE, USER_FILE } from './top.js';

export interface LoadedFile {
  file: SourceFile;
  /** It fits the schema, apart from `broken` nodes. Absent if the file could not be read. */
  root?: JsonObject;
}

/** The presets files in CMake's order: each before the ones that it includes, and the user's first. */
export function loadFiles(context: ResolveContext): LoadedFile[] {
  const user = findTopFile(USER_FILE, false, context);
  const project = findTopFile(PROJECT_FILE, user === undefined, context);
  const loader = new FileLoader(context);
  const userFile = user === undefined ? undefined : loader.load(user);
  const projectFile = project === undefined ? undefined : loader.load(project, undefined, userFile);
  if (projectFile) userFile?.includes.add(projectFile);
  return [...loader.loaded.values()];
}

class FileLoader {
  readonly loaded = new Map<string, LoadedFile>();
  private readonly including: SourceFile[] = [];
  private readonly checkout: string[];
  private readonly entries = new Map<string, DiskEntry | undefined>();
  private readonly bytes: Budget<Span>;
  private readonly includes: Budget<Span>;

  constructor(private readonly context: ResolveContext) {
    const budget = (amount: number, limit: string): Budget<Span> =>
      new Budget(amount, (span) => {
        context.diagnostics.limit(span, `Here the presets files together pass the limit of ${limit}.`);
      });
    this.checkout = [context.root, context.sourceDir].map(realPathOf);

    this.bytes = budget(LIMITS.allFilesBytes, `${LIMITS.allFilesBytes / MIB} MiB`);
    this.includes = budget(LIMITS.includedFiles, `${number(LIMITS.includedFiles)} included files`);
  }

  /** `include` is the item that names the file. `implicitlyFrom` includes it without one. */
  load(spelling: string, include?: JsonString, implicitlyFrom?: SourceFile): SourceFile | undefined {
    const entry = this.entries.get(spelling) ?? lookUp(spelling);
    this.entries.set(spelling, entry);
    if (!entry) {
      const meant = include && reportMissingInclude(include, spelling, this.context);
      return meant === undefined ? undefined : this.load(meant, include);
    }
    const known = this.loaded.get(entry.identity)?.file;
    if (known) {
      if (include) this.checkCycle(known, include);
      return known;
    }
    if (include && !this.includes.spend(1, include)) return undefined;
    const file = this.read(spelling, entry, include);
    const root = file.incomplete ? undefined : this.parse(file);
    this.loaded.set(entry.identity, { file, root });
    if (implicitlyFrom) this.including.push(implicitlyFrom);
    this.including.push(file);
    this.loadIncludes(file, root);
    this.including.pop();
    return file;
  }

  private loadIncludes(file: SourceFile, root: JsonObject | undefined): void {
    const list = member(root, 'include');
    if (list?.type === 'broken') file.incomplete = true;
    for (const item of itemsOf(list)) {
      const spelling =
        item.type === 'string' && !this.includes.exhausted && !this.context.diagnostics.full
          ? includePath(item, this.context)
          : undefined;
      const included = item.type === 'string' && spelling !== undefined ? this.load(spelling, item) : undefined;
      if (included) file.includes.add(included);
      else file.incomplete = true;
    }
  }

  private checkCycle(file: SourceFile, include: JsonString): void {
    const from = this.including.indexOf(file);
    if (from < 0 || this.context.diagnostics.full) return;
    const cycle = describeCycle(this.including.slice(from), ({ name }) => name);
    this.context.diagnostics.error(
      include,
      `The includes form a cycle: ${cycle}. Remove this include, and move what both files need into a third.`,
    );
  }

  /** The result is `incomplete` if the file cannot be read. */
  private read(spelling: string, entry: DiskEntry, include: JsonString | undefined): SourceFile {
    const { diagnostics } = this.context;
    const identity: FileIdentity = {
      path: path.resolve(spelling),
      name: displayName(path.resolve(spelling), this.context),
      folder: parentFolder(spelling),
      outside: this.checkout.every((folder) => !isWithin(folder, entry.realPath)),
    };
    const unread = new SourceFile(identity, '');
    unread.incomplete = true;
    const where = include ?? { file: unread, start: 0, end: 0 };
    const subject = include ? `The include ${quoteNode(include)}` : identity.name;
    if (entry.kind !== 'file') {
      const kind = entry.kind === 'folder' ? 'a folder' : 'a device, pipe or socket';
      const message = `${subject} is ${kind}, and only a regular file can hold presets.`;
      if (entry.kind === 'folder') diagnostics.error(where, message);
      else diagnostics.limit(where, `${message} Reading it might take time or memory without limit.`);
    } else if (entry.size > LIMITS.fileBytes) {
      diagnostics.limit(
        where,
        `${subject} has ${number(entry.size)} bytes, over the limit of ${LIMITS.fileBytes / MIB} MiB for a file.`,
      );
    } else if (this.bytes.spend(entry.size, where)) {
      try {
        const { text, refused, legacy } = decode(readBytes(spelling, entry.size));
        const file = new SourceFile(identity, text);
        file.legacyEncoding = legacy;
        const split = legacy && findSplitCharacter(text, legacy);
        if (legacy && split !== undefined) {
          diagnostics.error({ file, start: split, end: split + 2 }, explainSplitCharacter(legacy));
          // What the parser would say of the rest only follows from this.
          file.incomplete = true;
        }
        if (refused) diagnostics.error({ file, start: 0, end: 1 }, explainEncoding(refused));
        return file;
      } catch (error) {
        diagnostics.error(
          where,
          `${subject} cannot be read (${String((error as NodeJS.ErrnoException).code)}). Check its permissions.`,
        );
      }
    }
    return unread;
  }

  private parse(file: SourceFile): JsonObject | undefined {
    const { diagnostics } = this.context;
    const root = parseJson(file, diagnostics, this.context.memory, isKeyNeeded);
    if (root?.type === 'object') {
      readVersion(root, diagnostics);
      checkSchema(root, diagnostics);
      if (file.legacyEncoding) warnAboutLegacyText(root, diagnostics);
      return root;
    }
    if (root)
      diagnostics.error(headSpan(root), 'A presets file must hold an object such as {"version": 6}, not an array.');
    file.incomplete = true;
    return undefined;
  }
}
