import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/base/diagnostic.ts
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function reworded(diagnostic, before, after) {
  const { message, messageWithValues } = diagnostic;
  return {
    ...diagnostic,
    message: before + message + after,
    ...messageWithValues !== void 0 && { messageWithValues: before + messageWithValues + after }
  };
}
var Failure = class extends Error {
  diagnostics;
  constructor(...diagnostics) {
    super(diagnostics.map(({ message }) => message).join("\n"));
    this.diagnostics = diagnostics;
  }
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function diagnosticsOf(error) {
  if (error instanceof Failure) return error.diagnostics;
  const detail = error instanceof Error ? error.stack : void 0;
  return [
    { severity: "error", tool: "cmake-presets-action", message: `Unexpected failure: ${messageOf(error)}`, detail }
  ];
}

export {
  hasErrors,
  reworded,
  Failure,
  messageOf,
  diagnosticsOf
};
