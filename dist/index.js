import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readOptions
} from "./chunk-OV3VAN5C.js";
import {
  openStore
} from "./chunk-4W5O4SLQ.js";
import "./chunk-KKOSJSAW.js";
import "./chunk-NV5WPINZ.js";

// src/action.ts
import path from "node:path";
var { env } = process;
var workspace = (env.GITHUB_WORKSPACE ?? "") || process.cwd();
var { options, faults } = readOptions((name) => env[`INPUT_${name.toUpperCase()}`], workspace);
var service = path.join(path.dirname(process.argv[1] ?? ""), "cache-service.js");
var store = options.mode === "run" && faults.length === 0 ? openStore(options, env, service) : void 0;
var { act } = await import("./act-7NDFK6Q7.js");
await act(options, faults, { env, workspace, store });
