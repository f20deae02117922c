import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readOptions
} from "./chunk-EPCUBCHI.js";
import "./chunk-JUBQGOTS.js";
import {
  openAccess
} from "./chunk-ZHVCCGN3.js";
import "./chunk-MIGDJEP7.js";
import "./chunk-N4REWDZA.js";
import "./chunk-MJ2W33AZ.js";
import "./chunk-TFD46ZHV.js";
import "./chunk-KTG3QJ4Z.js";
import "./chunk-7GKTDVNB.js";
import "./chunk-NV5WPINZ.js";

// src/action.ts
import path from "node:path";
var { env } = process;
var workspace = (env.GITHUB_WORKSPACE ?? "") || process.cwd();
var { options, errors } = readOptions((name) => env[`INPUT_${name.toUpperCase()}`], workspace);
var service = path.join(path.dirname(process.argv[1] ?? ""), "cache-service.js");
var cacheAccess = options.mode === "run" && errors.length === 0 ? openAccess(options, env, service) : void 0;
var { act } = await import("./act-V6J2FQ4S.js");
await act(options, errors, { env, workspace, cacheAccess });
