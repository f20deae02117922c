#!/usr/bin/env node
import { rmSync } from 'node:fs';
import { diagnosticsOf, Failure, messageOf } from './base/diagnostic.js';
import { PROGRAM } from './cli/commands.js';
import { helpText } from './cli/help.js';
import { projectOf, withFilesChecked } from './cli/locate.js';
import { readRequest, UsageError, type CliRequest } from './cli/request.js';
import { createContext, type Context } from './modes/context.js';
import { dryRun } from './modes/dry-run.js';
import { outcomeOf, validateMode } from './modes/index.js';
import { wantsColour } from './report/colour.js';
import { writeReport } from './report/json.js';
import { listJson, listTable } from './report/list.js';
import { printDiagnostics, reportToTerminal, terminalLog } from './report/terminal.js';
import { cancellation, exit } from './run/lifetime.js';
import manifest from '../package.json' with { type: 'json' };

const { env } = process;
const signal = cancellation();

function list({ options, json }: CliRequest & { kind: 'list' }, context: Context): boolean {
  const { ok, presets, diagnostics } = validateMode(options, context);
  printDiagnostics(diagnostics, context.root, env);
  // Files with errors give no presets, as with CMake.
  if (ok && presets) console.log(json ? listJson(presets) : listTable(presets, wantsColour(process.stdout, env)));
  return ok;
}

async function printCommands({ options }: CliRequest & { kind: 'dry-run' }, context: Context): Promise<boolean> {
  const { lines, diagnostics } = await dryRun(options, { ...context, log: { ...context.log, info: () => undefined } });
  printDiagnostics(diagnostics, context.root, env);
  if (lines) context.log.info(lines.join('\n'));
  return lines !== undefined;
}

async function runAndReport(
  { options, report, files }: CliRequest & { kind: 'mode' },
  context: Context,
): Promise<boolean> {
  const outcome = withFilesChecked(await outcomeOf(options, context), files);
  reportToTerminal(outcome, env);
  try {
    if (report) writeReport(outcome, report, env);
  } catch (error) {
    throw new Failure({
      severity: 'error',
      tool: 'report',
      message: `Could not write the report: ${messageOf(error)}`,
    });
  }
  return outcome.ok;
}

async function inProject(request: CliRequest & { kind: 'list' | 'dry-run' | 'mode' }): Promise<boolean> {
  const context = createContext(request.options.sourceDir, { env, log: terminalLog(), signal, interactive: true });
  try {
    if (request.kind === 'list') return list(request, context);
    return await (request.kind === 'dry-run' ? printCommands(request, context) : runAndReport(request, context));
  } finally {
    // The report of a run names JUnit files in there.
    const isReferredTo = request.kind === 'mode' && request.options.mode === 'run' && request.report;
    if (!isReferredTo) rmSync(context.tempDir, { recursive: true, force: true });
  }
}

async function serve(request: CliRequest): Promise<boolean> {
  if (request.kind === 'help' || request.kind === 'version') {
    console.log(request.kind === 'help' ? helpText(request.command) : manifest.version);
    return true;
  }
  if (request.kind !== 'mode' || request.files.length === 0) return inProject(request);
  let ok = true;
  for (const sourceDir of new Set(request.files.map(projectOf))) {
    const files = request.files.filter((file) => projectOf(file) === sourceDir);
    ok = (await inProject({ ...request, options: { ...request.options, sourceDir }, files })) && ok;
  }
  return ok;
}

async function main(): Promise<number> {
  try {
    return (await serve(readRequest(process.argv.slice(2), process.cwd()))) ? 0 : 1;
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`error: ${error.message}\nSee: ${[PROGRAM, error.command, '--help'].filter(Boolean).join(' ')}`);
      return 2;
    }
    printDiagnostics(diagnosticsOf(error), process.cwd(), env);
    return 1;
  }
}

// A reader such as `head` may leave early. The run goes on, and the exit code still tells how it went.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
await exit(await main(), signal);
