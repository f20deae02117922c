import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  exec,
  getExecOutput
} from "./chunk-KV7AGFDF.js";
import "./chunk-NV5WPINZ.js";
export {
  exec,
  getExecOutput
};
