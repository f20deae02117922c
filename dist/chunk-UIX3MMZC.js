import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  detached,
  readLines
} from "./chunk-L65SQY2G.js";

// src/diagnostics/model.ts
function isFailure(status) {
  return status === "failed" || status === "timeout" || status === "crashed" || status === "not-run";
}

// src/diagnostics/tests/last-log.ts
import { readdir, stat } from "node:fs/promises";
import path from "node:path";
async function findLastLog(testFolder, since) {
  const folder = path.join(testFolder, "Testing", "Temporary");
  try {
    const names = (await readdir(folder)).filter(
      (name) => /^Last(?:Test|DynamicAnalysis)(?:_[\d-]+)?\.log$/.test(name)
    );
    const files = names.map((name) => path.join(folder, name));
    const logs = await Promise.all(files.map(async (file) => ({ file, written: (await stat(file)).mtimeMs })));
    return logs.filter(({ written }) => written >= since).sort((a, b) => b.written - a.written)[0]?.file;
  } catch {
    return void 0;
  }
}
async function readAttempts(file, newOutput, take, maxLineLength) {
  let attempt;
  let part = "heading";
  function readOutput(line, output) {
    if (line !== "<end of output>") output?.read(line);
    else part = "verdict";
  }
  function readVerdict(line, current) {
    if (line.startsWith(`"${current.name}" end time: `)) {
      take(current);
      [attempt, part] = [void 0, "heading"];
    } else if (part === "reason") {
      if (!current.passed) current.reason ??= detached(line.replace(/\[([^\]]*)$/, "[$1]"));
    } else if (line.startsWith("Test time =")) current.seconds = parseFloat(line.slice("Test time =".length)) || 0;
    else if (line.startsWith("Test ")) {
      current.passed = line.startsWith("Test Pass");
      if (line.endsWith("Reason:")) part = "reason";
    }
  }
  await readLines(
    file,
    (line) => {
      if (part === "output") readOutput(line, attempt?.output);
      else if (part === "rule") part = "output";
      else if (attempt && part !== "heading") readVerdict(line, attempt);
      else if (attempt && line === "Output:") part = "rule";
      else if (attempt && line.startsWith('Command: "')) attempt.program = detached(line.split('"', 2)[1] ?? "");
      else {
        const name = /^\d+\/\d+ Test: (.*)$/.exec(line)?.[1];
        if (name !== void 0)
          attempt = { name: detached(name), program: "", passed: false, seconds: 0, output: newOutput(name) };
      }
    },
    maxLineLength
  );
}

export {
  isFailure,
  findLastLog,
  readAttempts
};
