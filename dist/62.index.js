export const id = 62;
export const ids = [62];
export const modules = {

/***/ 7062:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readTestRun: () => (/* binding */ readTestRun)
});

// EXTERNAL MODULE: ./src/base/diagnostic.ts
var diagnostic = __webpack_require__(5014);
// EXTERNAL MODULE: ./src/diagnostics/model.ts
var model = __webpack_require__(1389);
// EXTERNAL MODULE: ./src/diagnostics/paths.ts
var diagnostics_paths = __webpack_require__(2360);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/diagnostics/clip.ts
var clip = __webpack_require__(6912);
// EXTERNAL MODULE: ./src/diagnostics/lines.ts
var lines = __webpack_require__(7571);
;// CONCATENATED MODULE: ./src/diagnostics/tests/status.ts
/** From a test case's `status` and the message of its `failure` or `skipped` element. */
function statusOf(status, reason) {
    if (status === 'disabled')
        return 'disabled';
    // CTest files under "skipped" whatever it could not start. Only these two are the test's own wish.
    if (status === 'notrun')
        return /^SKIP_(?:RETURN_CODE|REGULAR_EXPRESSION)/.test(reason ?? '') ? 'skipped' : 'not-run';
    if (status !== 'fail')
        return 'passed';
    if (reason === 'Timeout')
        return 'timeout';
    if (reason === 'BAD_COMMAND')
        return 'not-run';
    // Older releases give no status here, but the reason for a failure if there is one.
    return /^(?:$|Failed$|\w+ regular expression|Invalid resource)/.test(reason ?? '') ? 'failed' : 'crashed';
}
const CRASHES = new Map([
    ['SEGFAULT', 'segmentation fault'],
    ['ILLEGAL', 'illegal instruction'],
    ['NUMERICAL', 'arithmetic exception'],
    ['INTERRUPT', 'interrupted'],
    ['Subprocess aborted', 'aborted'],
    ['Subprocess killed', 'killed'],
]);
/** What happened, to follow the test's name. */
function verdictOf({ status, reason = '', seconds }) {
    if (status === 'timeout')
        return `timed out after ${Math.round(seconds * 10) / 10} s`;
    if (status === 'crashed')
        return `crashed (${CRASHES.get(reason) ?? reason})`;
    if (status === 'flaky')
        return 'passed only on a retry (flaky)';
    return status === 'not-run' ? 'could not run' : 'failed';
}
function adviceFor({ status, reason }) {
    if (status === 'timeout')
        return 'Look for a hang, or raise its TIMEOUT property.';
    if (reason === 'Unable to find executable')
        return 'Check its COMMAND, and that the build step builds the program.';
    if (reason === 'Missing Configuration')
        return 'Set "configuration" in the test preset.';
    return undefined;
}

;// CONCATENATED MODULE: ./src/diagnostics/tests/xml.ts
const LONGEST_TAG = 1_000_000;
const LONGEST_ENTITY = 10;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
function unescapeXml(text) {
    if (!text.includes('&'))
        return text;
    return text.replace(/&(?:([a-z]{2,4})|#(x[\da-fA-F]{1,4}|\d{1,5}));/g, (entity, name, number) => name === undefined ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES.get(name) ?? entity));
}
/**
 * Streams the XML that CTest writes, which escapes every `<` and `>` and has no CDATA. The libraries for the purpose
 * hold a whole text node in memory, and one test's output may have any size.
 */
class XmlStream {
    handler;
    rest = '';
    constructor(handler) {
        this.handler = handler;
    }
    write(chunk) {
        const text = this.rest + chunk;
        let at = 0;
        for (;;) {
            const start = text.indexOf('<', at);
            const textEnd = start < 0 ? wholeEntitiesEnd(text, at) : start;
            if (textEnd > at)
                this.handler.text(text.slice(at, textEnd));
            at = textEnd;
            const end = start < 0 ? -1 : text.indexOf('>', start);
            if (end < 0)
                break;
            this.tag(text.slice(start + 1, end));
            at = end + 1;
        }
        this.rest = text.slice(at);
        if (this.rest.length > LONGEST_TAG)
            throw new Error('a tag does not end');
    }
    tag(text) {
        if (text.startsWith('/')) {
            this.handler.close(text.slice(1).trim());
            return;
        }
        const name = /^[^\s/]*/.exec(text)?.[0] ?? '';
        const attributes = new Map();
        for (const [, key = '', value = ''] of text.matchAll(/\s([\w:-]+)="([^"]*)"/g))
            attributes.set(key, unescapeXml(value));
        this.handler.open(name, attributes);
        if (text.endsWith('/'))
            this.handler.close(name);
    }
}
function wholeEntitiesEnd(text, from) {
    const start = Math.max(from, text.length - LONGEST_ENTITY);
    const open = text.slice(start).search(/&[^;&]*$/);
    return open < 0 ? text.length : start + open;
}

;// CONCATENATED MODULE: ./src/diagnostics/tests/cases.ts






/** What CTest puts in place of the output that it drops. The second is from releases before 3.24. */
const CUT = /^\[This part of the test output was removed since|The rest of the test output was removed since/;
/** How CTest spells the characters that XML cannot hold, the start of a colour code among them. */
const ESCAPE = '[NON-XML-CHAR-0x1B]';
/** Streams CTest's JUnit file. Throws where it is missing or ends early, after handing over the cases that it has. */
async function readCases(junitFile, handler) {
    let attributes = new Map();
    let reason;
    let output;
    const state = { inOutput: false, wasCut: false, complete: false };
    const splitter = new lines/* LineSplitter */.g((lines) => {
        for (const line of lines) {
            state.wasCut ||= CUT.test(line);
            output?.read(line);
        }
    }, ESCAPE);
    function finishCase() {
        const name = (0,clip/* detached */.ht)(attributes.get('name') ?? '');
        if (statusOf(attributes.get('status'), reason) === 'failed' && reason !== 'Failed')
            reason = handler.abnormal?.get(name) ?? reason;
        const status = statusOf(attributes.get('status'), reason);
        const result = { name, status, seconds: Number(attributes.get('time')) || 0 };
        if (reason)
            result.reason = (0,clip/* detached */.ht)(reason);
        splitter.end();
        handler.take(result, output, state.wasCut);
    }
    const xml = new XmlStream({
        open(name, values) {
            if (name === 'testcase')
                [attributes, reason, output, state.wasCut] = [values, undefined, undefined, false];
            else if (name === 'failure' || name === 'skipped')
                reason = values.get('message');
            else if (name === 'system-out' && (0,model/* isFailure */.N)(statusOf(attributes.get('status'), reason))) {
                output = handler.newOutput();
                state.inOutput = true;
            }
        },
        text(escaped) {
            if (state.inOutput)
                splitter.write(unescapeXml(escaped));
        },
        close(name) {
            state.inOutput = false;
            if (name === 'testcase')
                finishCase();
            else if (name === 'testsuite')
                state.complete = true;
        },
    });
    for await (const chunk of (0,external_node_fs_.createReadStream)(junitFile, 'utf8'))
        xml.write(chunk);
    if (!state.complete)
        throw new Error('the file ends early');
}

// EXTERNAL MODULE: ./src/base/suggest.ts
var suggest = __webpack_require__(2371);
// EXTERNAL MODULE: ./src/diagnostics/sources.ts + 1 modules
var diagnostics_sources = __webpack_require__(4036);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/diagnostics/tests/declarations.ts


const MOST_FOLDERS = 10_000;
const PROPERTIES = /^\s*set_tests_properties\((?:\[(=*)\[(.*?)\]\1\]|"(.*?)"|(\S+)) PROPERTIES /;
const BACKTRACE = ' _BACKTRACE_TRIPLES "';
/** The line that adds each of the named tests, from the backtraces in `CTestTestfile.cmake`. */
async function findDeclarations(names, paths) {
    const found = new Map();
    const folders = new Set([paths.folders.binaryDir]);
    for (const folder of folders) {
        if (found.size === names.size)
            break;
        await (0,lines/* readLines */.S)(external_node_path_default().join(folder, 'CTestTestfile.cmake'), (line) => {
            const subfolder = /^subdirs\("?(.*?)"?\)$/.exec(line)?.[1];
            if (subfolder !== undefined && folders.size < MOST_FOLDERS)
                folders.add(external_node_path_default().resolve(folder, subfolder));
            const [, , bracketed, quoted, bare] = PROPERTIES.exec(line) ?? [];
            const name = bracketed ?? quoted ?? bare;
            const start = line.lastIndexOf(BACKTRACE);
            if (name === undefined || start < 0 || !names.has(name))
                return;
            const triples = line.slice(start + BACKTRACE.length).matchAll(/([^;]+);(\d+);[^;]*(?:;|$)/gy);
            const calls = [...triples].map(([, file = '', number]) => paths.place(file, number));
            // The outermost call in the test's own list file: a wrapper of add_test is shared by many tests.
            const lists = calls.find((call) => call.line !== undefined && call.file.endsWith('CMakeLists.txt'));
            const place = paths.nearestToProject([...(lists ? [lists] : []), ...calls]);
            if (place)
                found.set(name, place);
        });
    }
    return found;
}

;// CONCATENATED MODULE: ./src/diagnostics/tests/explain.ts




const MOST_NAMES = 10;
/** Tests past this many share one diagnostic for failures and one for retries. */
const MOST_EXPLAINED = 5000;
function endsProgram({ tool, message }) {
    return /^assert|^exception|Sanitizer$/.test(tool) || /\bSIG[A-Z]{3,4}\b/.test(message);
}
function accountOf({ result, reason, excerpt }, finding) {
    const testCase = finding?.testCase;
    const within = testCase === undefined || result.name.includes(testCase) ? '' : ` in ${testCase}`;
    const cause = finding?.message ?? reason ?? (result.status === 'not-run' ? excerpt || result.reason : undefined);
    const isEarlier = finding !== undefined && (result.status === 'timeout' || (result.status === 'crashed' && !endsProgram(finding)));
    const advice = finding ? undefined : adviceFor(result);
    const verdict = (isEarlier ? 'failed' : verdictOf(result)) + within;
    if (!cause)
        return `${verdict}.${advice === undefined ? '' : ` ${advice}`}`;
    return `${verdict}:${cause.includes('\n') ? '\n' : ' '}${cause}${advice === undefined ? '' : `\n${advice}`}`;
}
/** A crash or a timeout is news of its own, unless the message that ended the program tells why. */
function causesOf({ result, findings }) {
    const isNews = result.status === 'timeout' || (result.status === 'crashed' && !findings.some(endsProgram));
    return isNews || findings.length === 0 ? [undefined, ...findings] : findings;
}
function diagnosticFor({ result }) {
    return { severity: result.status === 'flaky' ? 'warning' : 'error', tool: 'ctest', message: '', tests: [] };
}
function faultFor(trouble, finding, place) {
    const diagnostic = diagnosticFor(trouble);
    const detail = finding ? finding.detail : trouble.result.status !== 'not-run' && trouble.excerpt;
    if (place)
        diagnostic.place = place;
    if (detail)
        diagnostic.detail = detail;
    if (finding?.place && place?.line !== finding.place.line) {
        diagnostic.related = [{ place: finding.place, message: 'reported here' }];
    }
    return { diagnostic, account: accountOf(trouble, finding) };
}
/** One diagnostic for each fault. Tests that fail at the same line in the same way share one. */
async function explainTests(all, paths) {
    const troubles = all.slice(0, MOST_EXPLAINED);
    const sources = new diagnostics_sources/* Sources */.j(paths.folders);
    const inRepository = (finding) => finding?.place && paths.nearestToProject([sources.complete(finding.place)]);
    const unplaced = troubles.filter((trouble) => !causesOf(trouble).every(inRepository));
    const declarations = await findDeclarations(new Set(unplaced.map(({ result }) => result.name)), paths);
    const faults = new Map();
    function count(key, { result }, create) {
        const fault = faults.get(key) ?? create();
        faults.set(key, fault);
        if (fault.diagnostic.tests.at(-1) !== result.name)
            fault.diagnostic.tests.push(result.name);
    }
    for (const trouble of troubles) {
        const { name, status, reason } = trouble.result;
        for (const [index, finding] of causesOf(trouble).entries()) {
            const own = inRepository(finding);
            const key = own ? `${status} ${own.file}:${own.line} ${finding?.message}` : (finding ?? trouble);
            count(key, trouble, () => {
                const fault = faultFor(trouble, finding, own ?? declarations.get(name) ?? finding?.place);
                // Each test's first fault is shown before any test's second.
                if (index > 0 || reason === 'Fixture dependency failed')
                    fault.diagnostic.consequence = true;
                return fault;
            });
        }
    }
    for (const trouble of all.slice(MOST_EXPLAINED)) {
        const account = trouble.result.status === 'flaky' ? 'passed only on a retry (flaky).' : 'failed too.';
        count(account, trouble, () => ({ diagnostic: { ...diagnosticFor(trouble), consequence: true }, account }));
    }
    return [...faults.values()].map(({ diagnostic, account }) => {
        const names = (0,suggest/* quoteAll */._R)(diagnostic.tests, MOST_NAMES);
        return { ...diagnostic, message: `${diagnostic.tests.length > 1 ? 'Tests' : 'Test'} ${names} ${account}` };
    });
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./src/diagnostics/tests/last-log.ts




/** CTest writes the log and the JUnit file at the end of one run. */
const SAME_RUN_MS = 60_000;
/** The log of the run that wrote `junitFile`. In a dashboard's folder, its name has the dashboard's tag. */
async function findLastLog(binaryDir, junitFile) {
    const folder = external_node_path_default().join(binaryDir, 'Testing', 'Temporary');
    try {
        const written = (await (0,promises_.stat)(junitFile)).mtimeMs;
        const names = (await (0,promises_.readdir)(folder)).filter((name) => /^LastTest(?:_[\d-]+)?\.log$/.test(name));
        const files = names.map((name) => external_node_path_default().join(folder, name));
        const logs = await Promise.all(files.map(async (file) => ({ file, gap: Math.abs((await (0,promises_.stat)(file)).mtimeMs - written) })));
        return logs.filter(({ gap }) => gap < SAME_RUN_MS).sort((a, b) => a.gap - b.gap)[0]?.file;
    }
    catch {
        return undefined;
    }
}
/** Streams `LastTest.log`, which has what JUnit lacks: every attempt, its whole output, and why it failed. */
async function readAttempts(file, newOutput, take) {
    let attempt;
    let part = 'heading';
    function readOutput(line, output) {
        if (line !== '<end of output>')
            output?.read(line);
        else
            part = 'verdict';
    }
    function readVerdict(line, current) {
        if (line.startsWith(`"${current.name}" end time: `)) {
            take(current);
            [attempt, part] = [undefined, 'heading'];
        }
        else if (part === 'reason') {
            if (!current.passed)
                current.reason ??= (0,clip/* detached */.ht)(line.replace(/\[([^\]]*)$/, '[$1]'));
        }
        else if (line.startsWith('Test ')) {
            current.passed = line.startsWith('Test Pass');
            if (line.endsWith('Reason:'))
                part = 'reason';
        }
    }
    await (0,lines/* readLines */.S)(file, (line) => {
        if (part === 'output')
            readOutput(line, attempt?.output);
        else if (part === 'rule')
            part = 'output';
        else if (attempt && part !== 'heading')
            readVerdict(line, attempt);
        else if (attempt && line === 'Output:')
            part = 'rule';
        else {
            const name = /^\d+\/\d+ Test: (.*)$/.exec(line)?.[1];
            if (name !== undefined)
                attempt = { name, passed: false, output: newOutput(name) };
        }
    });
}

// EXTERNAL MODULE: ./src/diagnostics/formats/assert.ts
var assert = __webpack_require__(3457);
;// CONCATENATED MODULE: ./src/diagnostics/formats/boost-test.ts

function boostTest({ paths, report }) {
    function open(line) {
        const [, where = '', testCase, first] = /^(\S.*?): (?:fatal )?error: in "([^"]*)": (.*)$/.exec(line) ?? [];
        if (first === undefined)
            return undefined;
        let place = paths.parse(where);
        const message = new clip/* Passage */.Tk(first);
        return {
            follow(next) {
                // An exception or a signal has no place of its own.
                const checkpoint = /^(\S.*?): last checkpoint/.exec(next)?.[1];
                if (checkpoint !== undefined)
                    place ??= paths.parse(checkpoint);
                else if (/^(?: {2}|Failure occurred in|Mismatch at|Collections? size)/.test(next))
                    message.add(next);
                else
                    return false;
                return true;
            },
            close() {
                report({ severity: 'error', tool: 'Boost.Test', message: message.toString(), place, testCase });
            },
        };
    }
    return { hint: /error: in "/, open };
}

// EXTERNAL MODULE: ./src/diagnostics/reader.ts
var reader = __webpack_require__(3505);
;// CONCATENATED MODULE: ./src/diagnostics/formats/catch2.ts


const RULE = /^-{70,}$/;
/** Catch2 2 and 3, with the console and compact reporters. */
function catch2({ paths, report }) {
    let testCase;
    /** A test case's name stands between two rules, above its sections. */
    function heading() {
        let [name, lines, closed] = [undefined, 0, false];
        return {
            follow(next) {
                if (closed || lines++ > 10 || (name !== undefined && !RULE.test(next) && !next.startsWith(' ')))
                    return false;
                closed = RULE.test(next);
                if (closed)
                    testCase = name;
                else if (/^\S/.test(next) && /rror|ssert|FAILED|Failure/.test(next) && next.includes(': '))
                    return false;
                name ??= next;
                return true;
            },
            close: () => undefined,
        };
    }
    function open(line) {
        if (RULE.test(line))
            return heading();
        const [, where = '', compact] = /^(\S.*?): (?:FAILED:$|failed: (.*))/.exec(line) ?? [];
        const place = paths.parse(where);
        if (!place)
            return undefined;
        const message = new clip/* Passage */.Tk(compact);
        const close = () => {
            report({ severity: 'error', tool: 'Catch2', message: message.toString().trim(), place, testCase });
        };
        if (compact !== undefined) {
            close();
            return reader/* ONE_LINE */.S;
        }
        return {
            follow(next) {
                if (next !== '')
                    message.add(next);
                return next !== '';
            },
            close,
        };
    }
    return { hint: /^-{70}|: FAILED:$|: failed: /, open };
}

// EXTERNAL MODULE: ./src/diagnostics/formats/cmake.ts
var cmake = __webpack_require__(592);
// EXTERNAL MODULE: ./src/diagnostics/formats/compiler.ts + 4 modules
var compiler = __webpack_require__(5068);
;// CONCATENATED MODULE: ./src/diagnostics/formats/doctest.ts


function doctest({ paths, report }) {
    let testCase;
    function open(line) {
        if (line.startsWith('TEST CASE:  ')) {
            testCase = line.slice('TEST CASE:  '.length);
            return reader/* ONE_LINE */.S;
        }
        const [, where = '', first] = /^(\S.*?): (?:FATAL )?ERROR: (.*)$/.exec(line) ?? [];
        const place = paths.parse(where);
        if (!place)
            return undefined;
        const message = new clip/* Passage */.Tk(first);
        return {
            follow(next) {
                if (next.startsWith('  '))
                    message.add(next);
                return next.startsWith('  ');
            },
            close() {
                report({ severity: 'error', tool: 'doctest', message: message.toString(), place, testCase });
            },
        };
    }
    return { hint: /^TEST CASE: | ERROR: /, open };
}

;// CONCATENATED MODULE: ./src/diagnostics/formats/googletest.ts


const FAILURE = /^(.+): Failure$/;
/** Built with MSVC, it prints as that compiler does. */
const MSVC_FAILURE = /^(.+\(\d+\)|unknown file): error: (.*)$/;
const NEXT = /^\[[ A-Z=-]{10}\]|: (?:Failure|Skipped)$|(?:\)|^unknown file): error: |^={18}|Sanitizer:|: runtime error: |Assertion (?:`|failed)|^terminate called/;
function googleTest({ paths, report }) {
    let running;
    function open(line) {
        if (line.startsWith('[ RUN      ] ')) {
            running = line.slice('[ RUN      ] '.length);
            return reader/* ONE_LINE */.S;
        }
        const [, where, first] = FAILURE.exec(line) ?? (running === undefined ? null : MSVC_FAILURE.exec(line)) ?? [];
        const place = paths.parse(where ?? '');
        if (!place && where !== 'unknown file')
            return undefined;
        const message = new clip/* Passage */.Tk(first);
        return {
            follow(next) {
                if (NEXT.test(next))
                    return false;
                message.add(next);
                return true;
            },
            close() {
                report({ severity: 'error', tool: 'GoogleTest', message: message.toString(), place, testCase: running });
            },
        };
    }
    return { hint: /^\[ RUN {6}\] |: Failure$|: error: /, open };
}

// EXTERNAL MODULE: ./src/diagnostics/formats/sanitizer.ts
var sanitizer = __webpack_require__(668);
// EXTERNAL MODULE: ./src/diagnostics/progress.ts
var progress = __webpack_require__(4465);
;// CONCATENATED MODULE: ./src/diagnostics/tests/excerpt.ts

const GAP = '[…]';
/** Lines that follow one another, from line number `first`, up to a size. */
class Stretch {
    first;
    room;
    lines = [];
    size = 0;
    constructor(first, room) {
        this.first = first;
        this.room = room;
    }
    add(line) {
        if (this.size > this.room)
            return;
        this.size += line.length + 1;
        if (this.size <= this.room)
            this.lines.push(line);
        else if (this.lines.length === 0)
            this.lines.push((0,clip/* clip */.$Q)(line, this.room));
    }
}
/** Keeps about `room` characters of an output of any length: its start, a chosen stretch, and its end. */
class Excerpt {
    room;
    start;
    end = [];
    endSize = 0;
    count = 0;
    constructor(room) {
        this.room = room;
        this.start = new Stretch(0, room / 8);
    }
    add(line) {
        this.count++;
        this.start.add(line);
        this.end.push(line);
        this.endSize += line.length + 1;
        if (this.endSize > 4 * this.room)
            this.keepLast(this.room);
    }
    /** An empty stretch that starts at the line to be added next. */
    stretch() {
        return new Stretch(this.count, this.room / 2);
    }
    text(chosen) {
        const isWhole = this.end.length === this.count && this.endSize <= this.room;
        if (!isWhole)
            this.keepLast(chosen ? this.room / 3 : (this.room * 3) / 4);
        const end = { first: this.count - this.end.length, lines: this.end };
        const parts = [this.start, chosen ?? end, end].sort((a, b) => a.first - b.first);
        const kept = [];
        let next = 0;
        for (const { first, lines } of isWhole ? [end] : parts) {
            if (first > next)
                kept.push(GAP);
            for (const line of lines.slice(Math.max(0, next - first)))
                kept.push(line);
            next = Math.max(next, first + lines.length);
        }
        return (0,clip/* detached */.ht)(kept.join('\n').trimEnd());
    }
    keepLast(size) {
        let first = 0;
        while (this.endSize > size && first < this.end.length - 1)
            this.endSize -= (this.end[first++] ?? '').length + 1;
        this.end = this.end.slice(first);
        if (this.endSize <= size)
            return;
        this.end = this.end.map((line) => `… ${(0,clip/* clipStart */.rh)(line, size)}`);
        this.endSize = (this.end[0] ?? '').length + 1;
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/tests/output.ts












const MOST_FINDINGS = 20;
/** Output of no known format still has a line that is more telling than the others. */
const SOUNDS_BAD = /\b(?:FAIL(?:ED|URE)?|[Ff]ail(?:ed|ure)|ERROR|[Ee]rror|FATAL|[Ff]atal|panic|[Mm]ismatch|not ok)\b/;
const LONGEST_MESSAGE = 1500;
/** Reads the output of one failed test, of any length, and keeps about `room` characters of it. */
class TestOutput {
    findings = [];
    reader;
    excerpt;
    /** From the first line of the message that is being read, until one proves to be a failure. */
    opened;
    suspect;
    constructor(paths, room) {
        const report = (finding) => {
            if (finding.severity !== 'error' || this.findings.length >= MOST_FINDINGS)
                return;
            this.findings.push((0,clip/* detached */.ht)({ ...finding, message: (0,clip/* clip */.$Q)(finding.message, LONGEST_MESSAGE) }));
        };
        const context = { paths, report };
        const known = [boostTest, googleTest, catch2, doctest, sanitizer/* sanitizers */.F, assert/* assertions */.E, cmake/* cmakeMessages */.e];
        const formats = [...known.map((format) => format(context)), new compiler/* CompilerFormat */.Z(context, new progress/* Progress */.k())];
        this.excerpt = new Excerpt(room);
        this.reader = new reader/* Reader */.m(formats, () => {
            if (this.findings.length === 0)
                this.opened = this.excerpt.stretch();
        });
    }
    read(line) {
        this.reader.read(line);
        if (!this.suspect && SOUNDS_BAD.test(line))
            this.suspect = this.excerpt.stretch();
        this.opened?.add(line);
        this.suspect?.add(line);
        this.excerpt.add(line);
    }
    end() {
        this.reader.end();
        return {
            findings: this.findings,
            excerpt: this.excerpt.text(this.findings.length > 0 ? this.opened : this.suspect),
        };
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/tests/troubles.ts


const ROOM_FOR_A_TEST = 8000;
/** Once this much is kept, further tests keep their first fault and a few lines. At twice as much, only their verdict. */
const ROOM_FOR_ALL = 8_000_000;
const LITTLE_ROOM = 300;
/** The failed and flaky tests of a run, with what their output says, in bounded memory. */
class Troubles {
    paths;
    byResult = new Map();
    kept = 0;
    constructor(paths) {
        this.paths = paths;
    }
    all() {
        return [...this.byResult.values()];
    }
    of(result) {
        const trouble = this.byResult.get(result) ?? { result, findings: [], excerpt: '', isComplete: false };
        this.byResult.set(result, trouble);
        return trouble;
    }
    isComplete(result) {
        return this.byResult.get(result)?.isComplete ?? false;
    }
    newOutput() {
        if (this.kept >= 2 * ROOM_FOR_ALL)
            return undefined;
        return new TestOutput(this.paths, this.kept < ROOM_FOR_ALL ? ROOM_FOR_A_TEST : LITTLE_ROOM);
    }
    explain(trouble, output) {
        if (!output)
            return;
        const { findings, excerpt } = output.end();
        trouble.findings = this.kept < ROOM_FOR_ALL ? findings : findings.slice(0, 1);
        trouble.excerpt = excerpt;
        if ((0,model/* isFailure */.N)(trouble.result.status))
            trouble.result.output = excerpt;
        this.kept += excerpt.length + JSON.stringify(trouble.findings).length;
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/junit.ts







/**
 * Reads the results of one test step, and explains each failed or flaky test. A file that is missing or damaged gives
 * the results that it has, and a warning.
 */
async function readTestRun(junitFile, folders, scanned) {
    const paths = new diagnostics_paths/* Paths */.J(folders);
    const troubles = new Troubles(paths);
    const results = [];
    const retried = new Set(scanned.retriedTests);
    const warnings = [];
    try {
        await readCases(junitFile, {
            abnormal: scanned.abnormalTests,
            newOutput: () => troubles.newOutput(),
            take(result, output, wasCut) {
                results.push(result);
                if (result.status === 'passed' && retried.has(result.name))
                    result.status = 'flaky';
                if (result.status !== 'flaky' && !(0,model/* isFailure */.N)(result.status))
                    return;
                troubles.of(result).isComplete = !wasCut && result.status !== 'flaky';
                troubles.explain(troubles.of(result), output);
            },
        });
    }
    catch (error) {
        const message = `Could not read all the test results in ${junitFile}: ${(0,diagnostic/* messageOf */.bD)(error)}.`;
        warnings.push({ severity: 'warning', tool: 'ctest', message });
    }
    // A quiet CTest prints no progress, so only its log can tell of a retry.
    const wasQuiet = scanned.tail === '';
    const log = troubles.all().length > 0 || wasQuiet ? await findLastLog(folders.binaryDir, junitFile) : undefined;
    if (log !== undefined)
        await completeFromLog(log, results, troubles, wasQuiet);
    return { run: { junitFile, results }, diagnostics: [...(await explainTests(troubles.all(), paths)), ...warnings] };
}
async function completeFromLog(log, results, troubles, wasQuiet) {
    // The log does not tell tests of the same name from retries, so those are left as they are.
    const named = new Map();
    for (const result of results) {
        const mayHaveFailed = (0,model/* isFailure */.N)(result.status) || result.status === 'flaky' || (wasQuiet && result.status === 'passed');
        named.set(result.name, mayHaveFailed && !named.has(result.name) ? result : undefined);
    }
    await readAttempts(log, (name) => {
        const result = named.get(name);
        return result && !troubles.isComplete(result) ? troubles.newOutput() : undefined;
    }, ({ name, passed, output, reason }) => {
        const result = named.get(name);
        if (passed || !result)
            return;
        if (result.status === 'passed')
            result.status = 'flaky';
        const trouble = troubles.of(result);
        // CTest gives the expression that it found as the reason, even where the test failed for another.
        if (!reason?.startsWith('Required regular expression found'))
            trouble.reason = reason;
        troubles.explain(trouble, output);
    });
}


/***/ })

};
