#!/usr/bin/env node
import { rmSync } from 'node:fs';
import manifest from '../package.json' with { type: 'json' };
import { Failure, messageOf } from './base/diagnostic.js';
import { PROGRAM } from './cli/commands.js';
import { helpText } from './cli/help.js';
import { readRequest, UsageError, type Request } from './cli/request.js';
import { createContext, type Context } from './modes/context.js';
import { outcomeOf } from './modes/index.js';
import { listMode } from './modes/list.js';
import { diagnosticsOf } from './modes/unforeseen.js';
import { wantsColour } from './report/colour.js';
import { writeReport } from './report/json.js';
import { listJson, listTable } from './report/list.js';
import { printDiagnostics, reportToTerminal, terminalLog } from './report/terminal.js';
import { cancellation, exit } from './run/lifetime.js';

const { env } = process;
const signal = cancellation();

function list({ options, json }: Request & { kind: 'list' }, context: Context): boolean {
  const { presets, diagnostics } = listMode(options, context);
  printDiagnostics(diagnostics, context.root, env);
  if (presets) console.log(json ? listJson(presets) : listTable(presets, wantsColour(process.stdout, env)));
  return presets !== undefined;
}

async function runAndReport({ options, report }: Request & { kind: 'mode' }, context: Context): Promise<boolean> {
  const outcome = await outcomeOf(options, context);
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

async function serve(request: Request): Promise<boolean> {
  if (request.kind === 'help' || request.kind === 'version') {
    console.log(request.kind === 'help' ? helpText(request.command) : manifest.version);
    return true;
  }
  const context = createContext(request.options.sourceDir, { env, log: terminalLog(), signal });
  try {
    return request.kind === 'list' ? list(request, context) : await runAndReport(request, context);
  } finally {
    // The report of a run names JUnit files in there.
    const isReferredTo = request.kind === 'mode' && request.options.mode === 'run' && request.report;
    if (!isReferredTo) rmSync(context.tempDir, { recursive: true, force: true });
  }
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
