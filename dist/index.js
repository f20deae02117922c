import * as __WEBPACK_EXTERNAL_MODULE__no_undici_cjs_d571f65a__ from "./no-undici.cjs";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 2929:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_stores_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(644);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8381);



const { env } = process;
const workspace = (env.GITHUB_WORKSPACE ?? '') || process.cwd();
const { options, faults } = (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .readOptions */ .Tt)((name) => env[`INPUT_${name.toUpperCase()}`], workspace);
// Not from import.meta, which the bundler would fix at build time.
const service = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(process.argv[1] ?? ''), 'cache-service.js');
// The service's process is the slowest thing to start, so it starts before the rest of this one has loaded.
const store = options.mode === 'run' && faults.length === 0 ? (0,_cache_stores_index_js__WEBPACK_IMPORTED_MODULE_1__/* .openStore */ .C)(options, env, service) : undefined;
const { act } = await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(904)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9904));
await act(options, faults, { env, workspace, store });

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 5014:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ hasErrors),
/* harmony export */   Fg: () => (/* binding */ reworded),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
function hasErrors(diagnostics) {
    return diagnostics.some(({ severity }) => severity === 'error');
}
/** Puts text around the message, in both of its forms. */
function reworded(diagnostic, before, after) {
    const { message, messageWithValues } = diagnostic;
    return {
        ...diagnostic,
        message: before + message + after,
        ...(messageWithValues !== undefined && { messageWithValues: before + messageWithValues + after }),
    };
}
/** Ends a mode with faults that the user can mend. Anything else that is thrown is a bug of ours. */
class Failure extends Error {
    diagnostics;
    constructor(...diagnostics) {
        super(diagnostics.map(({ message }) => message).join('\n'));
        this.diagnostics = diagnostics;
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 6774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** The last part of a path in either system's style. */
function baseName(file) {
    return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}
/** Free of links, and in the disk's own letter case. Undefined where the path leads nowhere. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch {
        return undefined;
    }
}
/** A folder that cannot be read has none. */
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
function namesIn(folder) {
    return entriesOf(folder)
        .map(({ name }) => name)
        .sort();
}


/***/ }),

/***/ 2371:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _R: () => (/* binding */ quoteAll),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   r4: () => (/* binding */ inWords)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

const LONGEST_NAME = 200;
/** The choice that `word` is most likely a slip for, if any is close. */
function nearest(word, choices) {
    if (word.length > LONGEST_NAME)
        return undefined;
    const wanted = word.toLowerCase();
    let best;
    // Two swapped letters count as two edits, so words of three letters or more are allowed two.
    let bound = Math.max(Math.min(2, word.length - 1), Math.floor(word.length / 3)) + 1;
    for (const choice of choices) {
        if (Math.abs(choice.length - word.length) >= bound)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, choice.toLowerCase());
        if (edits < bound)
            [best, bound] = [choice, edits];
    }
    return best;
}
/** ` Did you mean "x"?`, to append to a sentence, or nothing. */
function didYouMean(word, choices) {
    const choice = nearest(word, choices);
    return choice === undefined ? '' : ` Did you mean "${choice}"?`;
}
/** `"a", "b", "c"`, cut short where there are many. */
function quoteAll(names, most = 30) {
    const shown = names.slice(0, most).map((name) => `"${name}"`);
    return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
/** `a, b or c`. */
function inWords(items, conjunction) {
    return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(` ${conjunction} `);
}


/***/ }),

/***/ 9082:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ accessFor)
/* harmony export */ });
/** What the input `cache` means for this event. */
function accessFor(cache, env) {
    if (cache === 'false')
        return { kind: 'input' };
    if (cache !== 'auto')
        return cache === 'true' ? 'write' : 'read';
    const event = env.GITHUB_EVENT_NAME ?? '';
    if (event === 'release' || env.GITHUB_REF_TYPE === 'tag' || env.GITHUB_REF?.startsWith('refs/tags/'))
        return { kind: 'release' };
    return event.startsWith('pull_request') || event === 'merge_group' ? 'read' : 'write';
}


/***/ }),

/***/ 5766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   eB: () => (/* binding */ removeNewer),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(246);



const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL', 'EACCES', 'EPERM']);
/** Undefined where the path leads to nothing that can be read. Other faults are thrown. */
function ifPresent(read) {
    try {
        return read();
    }
    catch (error) {
        if (ABSENT.has(error.code ?? ''))
            return undefined;
        throw error;
    }
}
/** Follows links. */
function statOf(file) {
    return ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false }));
}
function textOf(file) {
    return ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
}
function realPathOf(file) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .absolute */ .ys)((0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(file) ?? file);
}
/** Unlike its namesake in `base`, it throws at a fault of the disk: to the cache, no entries is a fact. */
function entriesOf(folder) {
    return ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) ?? [];
}
/** Every file, link and folder below `folder`, by relative path, parents first. Links are not followed. */
function listTree(folder, skip = () => false) {
    const listing = new Map();
    const visit = (prefix) => {
        for (const entry of entriesOf(`${folder}/${prefix}`)) {
            const relative = prefix + entry.name;
            if (skip(relative, entry))
                continue;
            listing.set(relative, entry);
            if (entry.isDirectory())
                visit(`${relative}/`);
        }
    };
    visit('');
    return listing;
}
/** Removes whatever has appeared below `folder` since `before` was listed. */
function removeNewer(folder, before) {
    listTree(folder, (relative, entry) => {
        if (before.has(relative))
            return false;
        const path = `${folder}/${relative}`;
        // Some tools, such as Go, leave folders that are read-only.
        if (entry.isDirectory()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(path, 0o700);
            removeNewer(path, new Map());
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 5 });
        return true;
    });
}


/***/ }),

/***/ 246:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   yS: () => (/* binding */ folderOf),
/* harmony export */   ys: () => (/* binding */ absolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const WINDOWS = process.platform === 'win32';
/** The one spelling that the cache uses for a path: absolute, with forward slashes and a capital drive letter. */
function absolute(base, ...parts) {
    const resolved = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, ...parts);
    return WINDOWS ? resolved.charAt(0).toUpperCase() + resolved.slice(1).replaceAll('\\', '/') : resolved;
}
/** For paths from `absolute`: the path from `folder` to `file`, or undefined for one outside it. */
function below(folder, file) {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    const inside = WINDOWS ? file.toLowerCase().startsWith(prefix.toLowerCase()) : file.startsWith(prefix);
    return inside ? file.slice(prefix.length) : undefined;
}
function folderOf(file) {
    return file.slice(0, Math.max(file.lastIndexOf('/'), 1));
}
function nameOf(file) {
    return file.slice(file.lastIndexOf('/') + 1);
}
/** Whether `relative` stays inside any folder that it is joined to, links aside. */
function staysInside(relative) {
    const parts = relative.split(WINDOWS ? /[\\/]/ : '/');
    return parts.every((part) => part !== '' && part !== '.' && part !== '..' && !(WINDOWS && part.includes(':')));
}


/***/ }),

/***/ 644:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  E: () => (/* binding */ closeStore),
  C: () => (/* binding */ openStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/diagnostic.ts
var diagnostic = __nccwpck_require__(5014);
// EXTERNAL MODULE: ./src/cache/access.ts
var cache_access = __nccwpck_require__(9082);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./src/cache/files/listing.ts
var listing = __nccwpck_require__(5766);
;// CONCATENATED MODULE: ./src/cache/stores/folder.ts



const HOUR_MS = 3_600_000;
const ENTRY = /^cmake-presets-.*\.entry$/;
const UNFINISHED = /^cmake-presets-.*\.part$/;
/** The same as GitHub's service has by default. */
const LIMITS = { bytes: 10 * 2 ** 30, unusedMs: 7 * 24 * HOUR_MS };
/** By then the job that was writing it is dead. */
const ABANDONED_MS = 6 * HOUR_MS;
function bestEffort(work) {
    try {
        work();
    }
    catch {
        // The folder may be read-only, or another job may be using the file.
    }
}
/** Entries in a folder that jobs may share at the same time: each appears whole, by a rename, and never changes. */
class FolderStore {
    folder;
    limits;
    kind = 'folder';
    writable = true;
    staged = [];
    constructor(folder, limits = LIMITS) {
        this.folder = folder;
        this.limits = limits;
    }
    restore(prefixes) {
        const entries = this.list(ENTRY).sort((a, b) => b.written - a.written);
        const [entry] = prefixes.flatMap((prefix) => entries.filter(({ name }) => name.startsWith(prefix)));
        if (!entry)
            return Promise.resolve(undefined);
        // The access time marks the last use. Mounts often do not keep it by themselves.
        bestEffort(() => {
            (0,external_node_fs_.utimesSync)(entry.file, new Date(), entry.written / 1000);
        });
        return Promise.resolve({ key: entry.name.slice(0, -'.entry'.length), file: entry.file });
    }
    stage() {
        (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
        const file = `${this.folder}/cmake-presets-${(0,external_node_crypto_.randomUUID)()}.part`;
        this.staged.push(file);
        return file;
    }
    save(key, staged) {
        const { size } = (0,external_node_fs_.statSync)(staged);
        const file = `${this.folder}/${key}.entry`;
        (0,external_node_fs_.renameSync)(staged, file);
        this.prune(file);
        return Promise.resolve(size);
    }
    close() {
        this.remove(this.staged);
    }
    /** The least recently used go first. Files of other names are the user's. */
    prune(saved) {
        const now = Date.now();
        let total = 0;
        const surplus = this.list(ENTRY)
            .sort((a, b) => b.used - a.used)
            .filter(({ file, size, used }) => ((total += size) > this.limits.bytes || now - used > this.limits.unusedMs) && file !== saved);
        const abandoned = this.list(UNFINISHED).filter(({ written }) => now - written > ABANDONED_MS);
        this.remove([...surplus, ...abandoned].map(({ file }) => file));
    }
    remove(files) {
        for (const file of files) {
            bestEffort(() => {
                (0,external_node_fs_.rmSync)(file, { force: true });
            });
        }
    }
    list(pattern) {
        return (0,listing/* entriesOf */.Mc)(this.folder).flatMap(({ name }) => {
            const file = `${this.folder}/${name}`;
            const stats = pattern.test(name) ? (0,listing/* statOf */._N)(file) : undefined;
            if (!stats?.isFile())
                return [];
            return { name, file, size: stats.size, written: stats.mtimeMs, used: Math.max(stats.atimeMs, stats.mtimeMs) };
        });
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
;// CONCATENATED MODULE: ./src/cache/stores/service-protocol.ts
/** The name of the entry in the service process's folder. The service tells entries apart by it too. */
const ENTRY_NAME = 'cmake-presets.entry';

;// CONCATENATED MODULE: ./src/cache/stores/github.ts




const PATIENCE_MS = 15_000;
/** A transfer that is slower than this, after the patience has run out, is given up. */
const SLOWEST_BYTES_PER_MS = 2_000;
const PACKED_BYTES_PER_MS = 20_000;
const LONGEST_MS = 600_000;
const POLL_MS = 250;
/** Whether this job has a cache service that it may read. Read from @actions/cache, which is slow to load. */
function hasCacheService(env) {
    const closed = /^(none|write-only)$/i.test(env.ACTIONS_CACHE_MODE?.trim() ?? '');
    return (!closed && Boolean(env.ACTIONS_RUNTIME_TOKEN) && [env.ACTIONS_RESULTS_URL, env.ACTIONS_CACHE_URL].some(Boolean));
}
/** GitHub's cache service, through @actions/cache in a process of its own. */
class GitHubStore {
    script;
    folder;
    env;
    kind = 'github';
    writable;
    service;
    /** `folder` is the service's workspace and its temporary folder, so that it writes nowhere else. */
    constructor(script, folder, env) {
        this.script = script;
        this.folder = folder;
        this.env = env;
        this.writable = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() !== 'read';
        // Started now, it loads while the presets are read.
        this.start();
    }
    async restore(prefixes) {
        let received = { size: 0, at: 0 };
        const { key, bytes } = await this.call({ call: 'restore', prefixes: [...prefixes] }, (elapsed, reported) => {
            // From Azure the client gathers 128 MiB in memory at a time, and reports its progress. From elsewhere it does neither.
            const size = reported + this.bytesOnDisk();
            if (size !== received.size)
                received = { size, at: elapsed };
            return elapsed - received.at > PATIENCE_MS || elapsed > PATIENCE_MS + size / SLOWEST_BYTES_PER_MS;
        });
        if (key === undefined)
            return undefined;
        const file = `${this.folder}/restored`;
        if ((0,listing/* statOf */._N)(`${this.folder}/${ENTRY_NAME}`))
            (0,external_node_fs_.renameSync)(`${this.folder}/${ENTRY_NAME}`, file);
        return { key, file, bytes };
    }
    stage() {
        const file = `${this.folder}/${ENTRY_NAME}`;
        (0,external_node_fs_.rmSync)(file, { recursive: true, force: true });
        return file;
    }
    async save(key, staged) {
        const size = (0,listing/* statOf */._N)(staged)?.size ?? 0;
        const others = this.bytesOnDisk();
        let archive = 0;
        // The client reports an upload's progress only block by block, so the archive's size sets the time.
        const reply = await this.call({ call: 'save', key }, (elapsed) => {
            archive = Math.max(archive, this.bytesOnDisk() - others);
            return elapsed > PATIENCE_MS + size / PACKED_BYTES_PER_MS + archive / SLOWEST_BYTES_PER_MS;
        });
        return reply.key === undefined ? undefined : (reply.bytes ?? size);
    }
    close() {
        this.stop();
        try {
            (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // On Windows tar may still hold a file. The runner clears its temporary folder.
        }
    }
    stop() {
        const pid = this.service?.pid;
        this.service = undefined;
        try {
            if (pid !== undefined)
                process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
        }
        catch {
            // It has ended by itself.
        }
    }
    bytesOnDisk() {
        const sizes = [...(0,listing/* listTree */.nT)(this.folder).keys()].map((name) => (0,listing/* statOf */._N)(`${this.folder}/${name}`)?.size ?? 0);
        return sizes.reduce((sum, size) => sum + size, 0);
    }
    start() {
        const service = (0,external_node_child_process_.spawn)(process.execPath, [this.script], {
            cwd: this.folder,
            env: { ...this.env, GITHUB_WORKSPACE: this.folder, RUNNER_TEMP: this.folder },
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            // Its own process group, so that tar and zstd end with it.
            detached: process.platform !== 'win32',
        });
        const forget = () => {
            if (this.service === service)
                this.service = undefined;
        };
        return (this.service = service.on('error', forget).on('exit', forget));
    }
    async call(request, stalled) {
        const service = this.service ?? this.start();
        let timer;
        const reply = await new Promise((resolve) => {
            const ended = () => {
                resolve({ trouble: 'the transfer was cut off' });
            };
            let received = 0;
            service.removeAllListeners('message').on('message', (message) => {
                if ('received' in message)
                    ({ received } = message);
                else
                    resolve(message);
            });
            service.once('exit', ended).once('error', ended).send(request);
            // Counted in ticks, so that time in which this process was busy, and could not hear the reply, does not count.
            let elapsed = 0;
            timer = setInterval(() => {
                elapsed += POLL_MS;
                if (elapsed < LONGEST_MS && !stalled(elapsed, received))
                    return;
                resolve({ trouble: `the service was too slow, and was given up after ${Math.round(elapsed / 1000)} s` });
                this.stop();
            }, POLL_MS);
        });
        clearInterval(timer);
        if (reply.trouble === undefined)
            return reply;
        // What is left of it may fill the disk.
        (0,listing/* removeNewer */.eB)(this.folder, new Map());
        // Signed addresses are as good as a password.
        throw new Error(reply.trouble.replace(/\?\S*/g, '').replace(/%0[AD]/g, ' '));
    }
}

;// CONCATENATED MODULE: ./src/cache/stores/index.ts







/** `service` is the script of the process that talks to GitHub's cache service. The command line has none. */
function openStore({ cache, cacheDir }, env, service) {
    const access = (0,cache_access/* accessFor */.I)(cache, env);
    if (typeof access !== 'string')
        return access;
    if (cacheDir !== undefined)
        return new FolderStore(cacheDir);
    if (service === undefined)
        return { kind: 'no-store' };
    if (!hasCacheService(env))
        return { kind: 'no-service' };
    try {
        const temp = external_node_path_default().resolve((env.RUNNER_TEMP ?? '') || (0,external_node_os_.tmpdir)());
        (0,external_node_fs_.mkdirSync)(temp, { recursive: true });
        return new GitHubStore(service, (0,external_node_fs_.mkdtempSync)(external_node_path_default().join(temp, 'cmake-presets-transfer-')), env);
    }
    catch (error) {
        return { kind: 'trouble', subject: (0,diagnostic/* messageOf */.bD)(error) };
    }
}
function closeStore(store) {
    if ('close' in store)
        store.close();
}


/***/ }),

/***/ 8381:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tt: () => (/* binding */ readOptions)
/* harmony export */ });
/* unused harmony exports INPUTS, OUTPUTS */
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2262);
/* harmony import */ var _presets_model_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2049);




function kind(value, read, fallback = '') {
    return { value, read, default: fallback };
}
/** The first word is the default. */
function words(...choices) {
    return kind(choices.join('|'), (0,_options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(choices), choices[0]);
}
function optional(value) {
    return kind(value, (text) => text || undefined);
}
function input(scope, of, description) {
    return { scope, ...of, description };
}
function stepPreset(type) {
    const description = `Run this ${type} preset. Only the steps named in this way run. Not together with \`preset\`.`;
    return input('run', optional('NAME'), description);
}
function stepArguments(type, more) {
    return input('run', kind('ARGS', _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .splitArguments */ .vj), `Arguments for every ${type} step. ${more}`);
}
/** The one table of inputs. action.yml, docs/inputs.md and the command line's flags all come from it. */
const INPUTS = {
    mode: input('action', words('run', 'validate', 'matrix'), '`run` builds, `validate` checks the preset files without CMake, and `matrix` validates and then lists jobs.'),
    'source-dir': input('all', kind('DIR', String, '.'), 'The folder that holds `CMakePresets.json`.'),
    preset: input('run', optional('NAME'), 'What to run: a workflow preset, else a configure preset, else a build preset. Not needed where there is one choice.'),
    'configure-preset': stepPreset('configure'),
    'build-preset': stepPreset('build'),
    'test-preset': stepPreset('test'),
    'package-preset': stepPreset('package'),
    'configure-args': stepArguments('configure', 'Split at white space; quotes group; a backslash is literal; no shell.'),
    'build-args': stepArguments('build', 'Those after `--` go to the native tool.'),
    'test-args': stepArguments('test', 'For example `-L unit -j 4`.'),
    'package-args': stepArguments('package', 'For example `-G ZIP`.'),
    skip: input('run', kind('TYPES', (text) => (0,_options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(text).map((0,_options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(_presets_model_js__WEBPACK_IMPORTED_MODULE_3__/* .STEP_TYPES */ .F))), 'Step types to leave out, such as `test package`.'),
    shard: input('run', kind('K/N', _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readShard */ .Xy), '`2/4` runs the second quarter of the tests. Only the first shard packages and saves the cache.'),
    cache: input('run', words('auto', 'true', 'read-only', 'false'), 'Reuse earlier builds. `auto` is `false` for tags and releases, `read-only` for pull requests and merge queues, else `true`.'),
    'cache-key': input('run', kind('TEXT', String), 'Text of your own that separates caches.'),
    'cache-dir': input('run', optional('DIR'), "Keep cache entries in this folder, pruned by age and size, and not in GitHub's service."),
    ccache: input('run', words('false', 'true'), 'Also put the installed ccache in front of the compilers, and keep its store in the same entry.'),
    annotations: input('action', words('all', 'errors', 'none'), 'Which diagnostics become annotations.'),
    summary: input('action', words('true', 'on-failure', 'false'), 'When to write the job summary.'),
    msvc: input('run', words('auto', 'true', 'false'), 'On Windows, give the steps a Visual Studio developer environment. `auto` does so where the preset needs one.'),
    include: input('matrix', kind('GLOBS', _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry), 'Only presets whose names match one of these globs get jobs.'),
    exclude: input('matrix', kind('GLOBS', _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry), 'Presets whose names match one of these globs get no jobs.'),
    runners: input('matrix', kind('PAIRS', _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readRunners */ ._g, 'Linux=ubuntu-latest Windows=windows-latest Darwin=macos-latest'), "A runner's label for each system. A system that is left out gets no jobs."),
    shards: input('matrix', kind('N', _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readShardCount */ .up, '1'), 'Split each job that has tests into this many.'),
};
const OUTPUTS = {
    'binary-dir': 'The build folder, absolute. Set after a failure too.',
    'cache-hit': '`true` where a cache entry was restored and used, else `false`.',
    packages: 'The packages that this run made, absolute, one a line.',
    'junit-files': 'The JUnit files of this run, absolute, one a line.',
    matrix: 'JSON for `strategy.matrix`: `{"include": [{"preset", "os", "name"}]}`, with `"shard"` where there are shards.',
    report: 'The path of a JSON file with the whole outcome: steps, diagnostics, tests, packages and cache.',
};
function byStep(value) {
    return Object.fromEntries(_presets_model_js__WEBPACK_IMPORTED_MODULE_3__/* .STEP_TYPES */ .F.map((type) => [type, value(type)]));
}
/** Reads every input, with paths from `folder`. A refused value adds a fault and leaves the default in its place. */
function readOptions(given, folder) {
    const faults = [];
    const refuse = (message) => void faults.push({ severity: 'error', tool: 'inputs', message });
    function get(name) {
        const { read, default: fallback } = INPUTS[name];
        try {
            return read((given(name) ?? '').trim() || fallback);
        }
        catch (error) {
            if (!(error instanceof _options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .FQ))
                throw error;
            refuse(`The input "${name}" ${error.message}`);
            return read(fallback);
        }
    }
    // No shell has seen the value, and `~/.cache/builds` would become a folder named `~` in the checkout.
    const absolute = (given) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, given.replace(/^~(?=$|[/\\])/, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir));
    const cacheDir = get('cache-dir');
    const options = {
        mode: get('mode'),
        sourceDir: absolute(get('source-dir')),
        preset: get('preset'),
        stepPresets: byStep((type) => get(`${type}-preset`)),
        args: byStep((type) => get(`${type}-args`)),
        skip: get('skip'),
        shard: get('shard'),
        cache: get('cache'),
        cacheKey: get('cache-key'),
        cacheDir: cacheDir && absolute(cacheDir),
        ccache: get('ccache') === 'true',
        annotations: get('annotations'),
        summary: get('summary'),
        msvc: get('msvc'),
        include: get('include'),
        exclude: get('exclude'),
        runners: get('runners'),
        shards: get('shards'),
    };
    const rival = _presets_model_js__WEBPACK_IMPORTED_MODULE_3__/* .STEP_TYPES */ .F.find((type) => options.stepPresets[type] !== undefined);
    if (options.preset !== undefined && rival) {
        refuse(`The inputs "preset" and "${rival}-preset" do not go together. Name one thing to run, or name each step.`);
    }
    return { options, faults };
}


/***/ }),

/***/ 2262:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FQ: () => (/* binding */ BadValue),
/* harmony export */   LB: () => (/* binding */ SYSTEMS),
/* harmony export */   Xy: () => (/* binding */ readShard),
/* harmony export */   _g: () => (/* binding */ readRunners),
/* harmony export */   r2: () => (/* binding */ MOST_JOBS),
/* harmony export */   ry: () => (/* binding */ splitList),
/* harmony export */   up: () => (/* binding */ readShardCount),
/* harmony export */   vj: () => (/* binding */ splitArguments),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2371);

/** Completes 'The input "x" ...'. */
class BadValue extends Error {
}
const SYSTEMS = ['Linux', 'Windows', 'Darwin'];
/** GitHub's limit on the jobs of one matrix. */
const MOST_JOBS = 256;
/** Reads one of `choices`, in any letter case. */
function oneOf(choices) {
    return (text) => {
        const choice = choices.find((word) => word.toLowerCase() === text.toLowerCase());
        if (choice !== undefined)
            return choice;
        throw new BadValue(`does not take "${text}".${(0,_base_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(text, choices)} It takes ${(0,_base_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteAll */ ._R)(choices)}.`);
    };
}
/** Splits at white space and commas, but not inside a glob's `{a,b}` or double quotes. */
function splitList(text) {
    const items = text.match(/(?:"[^"]*"|\{[^{}\s]*\}|[^\s,])+/g) ?? [];
    return items.map((item) => item.replace(/^"(.*)"$/, '$1'));
}
/** Splits at white space. Quotes group and are dropped; every other character, a backslash too, stands for itself. */
function splitArguments(text) {
    const words = [];
    let word;
    for (const { 0: piece, index } of text.matchAll(/"[^"]*"|'[^']*'|["']|[ \t\r\n]+|[^"' \t\r\n]+/g)) {
        if (piece === '"' || piece === "'") {
            throw new BadValue(`has a ${piece} at character ${index + 1} that is never closed. To pass a quote on, put it inside the other kind.`);
        }
        if (/^[ \t\r\n]/.test(piece)) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
        }
        else {
            word = (word ?? '') + (/^["']/.test(piece) ? piece.slice(1, -1) : piece);
        }
    }
    return word === undefined ? words : [...words, word];
}
function readShard(text) {
    if (text === '')
        return undefined;
    const [, index = 0, count = 0] = /^(\d{1,6})\s*\/\s*(\d{1,6})$/.exec(text)?.map(Number) ?? [];
    if (index >= 1 && index <= count)
        return { index, count };
    throw new BadValue(`does not take "${text}". It takes a part and a total, from "1/4" to "4/4" for four shards.`);
}
function readShardCount(text) {
    const count = /^\d+$/.test(text) ? Number(text) : 0;
    if (count >= 1 && count <= MOST_JOBS)
        return count;
    throw new BadValue(`does not take "${text}". It takes a whole number from 1 to ${MOST_JOBS}.`);
}
function readRunners(text) {
    const runners = new Map();
    const form = `It takes pairs such as "Linux=ubuntu-latest", for the systems ${(0,_base_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteAll */ ._R)(SYSTEMS)}.`;
    const pairs = splitList(text);
    for (const pair of pairs.length > 0 ? pairs : [text]) {
        const [, name, label] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
        if (name === undefined || label === undefined)
            throw new BadValue(`does not take "${pair}". ${form}`);
        const system = oneOf(SYSTEMS)(name);
        if (runners.has(system))
            throw new BadValue(`names "${system}" twice. It takes one label for each system.`);
        runners.set(system, label);
    }
    return runners;
}


/***/ }),

/***/ 2049:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ STEP_TYPES),
/* harmony export */   Q: () => (/* binding */ PRESET_KINDS)
/* harmony export */ });
const STEP_TYPES = ['configure', 'build', 'test', 'package'];
const PRESET_KINDS = [...STEP_TYPES, 'workflow'];


/***/ }),

/***/ 9381:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
module.exports = x({ ["ProxyAgent"]: () => (__WEBPACK_EXTERNAL_MODULE__no_undici_cjs_d571f65a__.ProxyAgent) });

/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 6193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(2929);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
