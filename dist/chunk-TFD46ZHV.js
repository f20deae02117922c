import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  messageOf
} from "./chunk-KTG3QJ4Z.js";
import {
  currentHost,
  readVariable
} from "./chunk-7GKTDVNB.js";

// src/run/query.ts
import { execFile } from "node:child_process";
import path from "node:path";
var MAX_BYTES = 256 << 20;
function query(program, args, options) {
  const { env, cwd, signal, seconds = 60, verbatim } = options;
  if (process.platform === "win32" && /\.(cmd|bat)$/i.test(program)) return queryBatchFile(program, args, options);
  const limits = { timeout: seconds * 1e3, killSignal: "SIGKILL", maxBuffer: MAX_BYTES };
  const settings = { env, cwd, signal, ...limits, windowsHide: true, windowsVerbatimArguments: verbatim };
  return new Promise((resolve) => {
    try {
      const child = execFile(program, args, settings, (error, stdout, stderr) => {
        const cause = typeof error?.code === "string" ? error.message : error?.killed && `It did not end in ${seconds} s.`;
        resolve({ ok: !error, stdout, stderr: cause ? `${stderr}
${cause}`.trimStart() : stderr });
      });
      child.stdin?.end();
    } catch (error) {
      resolve({ ok: false, stdout: "", stderr: messageOf(error) });
    }
  });
}
function queryBatchFile(file, args, options) {
  const words = [file, ...args];
  if (words.some((word) => /["\r\n]/.test(word))) {
    return Promise.resolve({ ok: false, stdout: "", stderr: "A batch file cannot be given quotes or line breaks." });
  }
  const variables = Object.fromEntries(words.map((word, index) => [`CMAKE_PRESETS_ACTION_WORD_${index}`, word]));
  const line = Object.entries(variables).map(([name, word]) => /^[\w*.-]+$/.test(word) ? word : `"%${name}%"`);
  return queryCmd(line.join(" "), { ...options, env: { ...options.env, ...variables } });
}
function queryCmd(line, options) {
  const shell = path.join(readVariable(currentHost(options.env), "SystemRoot") ?? "C:\\Windows", "System32", "cmd.exe");
  return query(shell, ["/d", "/v:off", "/s", "/c", `"${line}"`], { ...options, verbatim: true });
}

export {
  query,
  queryCmd
};
