import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/presets/model.ts
var STEP_TYPES = ["configure", "build", "test", "package"];
var PRESET_KINDS = [...STEP_TYPES, "workflow"];

export {
  STEP_TYPES,
  PRESET_KINDS
};
