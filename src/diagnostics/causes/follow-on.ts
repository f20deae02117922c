// One mistake gives one error. The errors that follow from it become notes of the first.
import type { ScannedDiagnostic } from '../findings.js';

const QUOTED = /[‘'"»]([^’'"«]+)[’'"«]/;
/** Errors that every use of one missing name or file gives again. */
const MISSING =
  /not (?:been )?declared|undeclared|unknown type name|does not name a type|no (?:member|type|template) named|has no member|is not a member of|implicit declaration|incomplete type|No such file|file not found|Cannot open include/;
const UNKNOWN_TYPE =
  /unknown type name|does not name a type|not (?:been )?declared|undeclared|no (?:type|template) named|is not a member of/;
/** After these, the compiler reads the rest of the file wrongly. */
const LOST =
  /^expected (?:[‘'][{}()][’']|declaration|unqualified-id|identifier|.* at end of input)|function.definition is not allowed|^extraneous closing brace|^missing terminating/;
const MISSING_SEMICOLON = /^expected .*[‘'];[’']|missing ';'/;
const LINES_AFTER_SEMICOLON = 3;
/** What CMake says once a file, a package or a compiler that it needed is missing. */
const AFTER_CMAKE_ERROR =
  /^Unknown CMake command|which is not built by this|non-existent target|target "[^"]*" (?:which )?does not exist|but the target was not found/;
const CMAKE_STOPS_SHORT =
  /^Could not find toolchain|^include could not find|^add_subdirectory given|^The source directory|^Cannot find source/;
/** What any error in a toolchain file leads to, vcpkg's too. */
const AFTER_TOOLCHAIN_ERROR =
  /^Failed to (?:configure|generate) test project|^CMake was unable to find a build program/;
const MISSING_TARGET = /links to:?\s+(?:target )?"?([^\s"]+)"?\s+but the target was not found/;
/** So many symbols at once mean that one library or source file is missing. */
const MANY_SYMBOLS = 4;
const MAX_NOTES = 20;

const headline = ({ message }: ScannedDiagnostic): string => message.split('\n', 1)[0] ?? '';
const lineOf = ({ location }: ScannedDiagnostic): string => `${location?.file}:${location?.line}`;

/** The same for the errors that have one cause, wherever they are. */
function causeKey(error: ScannedDiagnostic, symbols: Map<string, number>): string | undefined {
  const { tool, message, location, use, origin } = error;
  if (use?.kind === 'reference') return (symbols.get(use.object) ?? 0) >= MANY_SYMBOLS ? use.object : undefined;
  if (origin) return `${origin.file}:${origin.line}:${origin.column}`;
  if (tool === 'compiler' && MISSING.test(message)) {
    return headline(error).replace(/ \(first use in .*|; did you mean .*/, '');
  }
  // With LOG_OUTPUT_ON_FAILURE, one error is both in the log file and in the output.
  return MISSING_TARGET.exec(message)?.[1] ?? (location?.line ? `${lineOf(error)} ${headline(error)}` : undefined);
}

function followsInFile(error: ScannedDiagnostic, first: ScannedDiagnostic, isFolded: boolean): boolean {
  const distance = (error.location?.line ?? 0) - (first.location?.line ?? 0);
  if (distance === 0) return true;
  if (LOST.test(first.message) && !isFolded) return true;
  if (MISSING_SEMICOLON.test(first.message) && !MISSING_SEMICOLON.test(error.message)) {
    if (distance > 0 && distance <= LINES_AFTER_SEMICOLON) return true;
  }
  // A declaration that failed leaves its variable unknown.
  const name = MISSING.test(error.message) ? QUOTED.exec(error.message.replace(/^.*member named/, ''))?.[1] : undefined;
  if (name === undefined || !UNKNOWN_TYPE.test(first.message)) return false;
  const declared = (first.detail?.split('\n')[1] ?? '').matchAll(/[\w>][\s*&]+(\w+)\s*[;=({[,]/g);
  return [...declared].some(([, variable]) => variable === name);
}

function addNote(first: ScannedDiagnostic, error: ScannedDiagnostic): void {
  if (!error.location || (first.related ??= []).length >= MAX_NOTES) return;
  const text = error.use ? `'${error.use.symbol}' is undefined too` : headline(error);
  first.related.push({ location: error.location, message: text === headline(first) ? 'the same error' : text });
}

export function foldFollowOnErrors(errors: readonly ScannedDiagnostic[]): ScannedDiagnostic[] {
  const symbols = new Map<string, number>();
  for (const { use } of errors)
    if (use?.kind === 'reference') symbols.set(use.object, (symbols.get(use.object) ?? 0) + 1);
  const byCause = new Map<string, ScannedDiagnostic>();
  const byFile = new Map<string, ScannedDiagnostic[]>();
  const foldedInto = new Map<ScannedDiagnostic, ScannedDiagnostic>();
  const causes = errors.filter(({ consequence }) => !consequence);
  const lines = new Set(causes.map(lineOf));
  let cmakeStoppedShort = false;

  return errors.filter((error) => {
    if (error.consequence) return error.location?.line ? !lines.has(lineOf(error)) : causes.length === 0;
    if (error !== causes[0] && AFTER_TOOLCHAIN_ERROR.test(error.message)) return false;
    if (error.tool === 'cmake' && cmakeStoppedShort && AFTER_CMAKE_ERROR.test(error.message)) return false;
    cmakeStoppedShort ||= error.tool === 'cmake' && CMAKE_STOPS_SHORT.test(error.message);

    const key = causeKey(error, symbols);
    const file = error.tool === 'compiler' && error.location?.line !== undefined ? error.location.file : undefined;
    const inFile = file === undefined ? [] : (byFile.get(file) ?? []);
    const before =
      byCause.get(key ?? '') ??
      inFile.slice(-MAX_NOTES).find((other) => followsInFile(error, other, foldedInto.has(other)));
    if (file !== undefined) byFile.set(file, inFile);
    inFile.push(error);
    if (!before) {
      if (key) byCause.set(key, error);
      return true;
    }
    const first = foldedInto.get(before) ?? before;
    foldedInto.set(error, first);
    if (lineOf(before) !== lineOf(error) || error.use) addNote(first, error);
    return false;
  });
}
