// Checks a workflow by GitHub's parser, and its uses of this action by our own table of inputs.
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parse, stringify } from 'yaml';
import { INPUTS, OUTPUTS, readOptions } from '../../src/options.js';

const ACTION = 'org/cmake-presets-action@v1';
const STEP_KEYS = ['uses', 'run', 'with'];
const WORKFLOW_KEYS = ['jobs', 'on', 'env', 'permissions', 'concurrency'];

export const isOurs = ({ uses = '' }) => uses === './' || uses.includes('/cmake-presets-action@');

/** A workflow around a snippet, which may be a step, a list of steps, a job, some jobs or the top of a workflow. */
export function completed(snippet) {
  const part = parse(snippet);
  const has = (keys) => keys.some((key) => key in part);
  const ofJobs = (jobs) => ({ on: 'push', jobs });
  const ofJob = (job) => ofJobs({ job: { 'runs-on': 'ubuntu-latest', steps: [{ run: 'true' }], ...job } });

  if (Array.isArray(part)) return stringify(ofJob({ steps: part }));
  if (has(STEP_KEYS)) return stringify(ofJob({ steps: [has(['run']) ? part : { uses: ACTION, ...part }] }));
  if (has(['steps', 'runs-on', 'strategy'])) return stringify(ofJob(part));
  return stringify(has(WORKFLOW_KEYS) ? { ...ofJob({}), ...part } : ofJobs(part));
}

/** Of an expression, only the literals that `a && 'x' || 'y'` can yield are known. */
function possibleValues(value) {
  const text = String(value ?? '');
  if (!text.includes('${{')) return [text];
  const expression = /^\$\{\{([^{}]*)\}\}$/.exec(text)?.[1] ?? '';
  return [...expression.matchAll(/(?:&&|\|\|)\s*'([^']*)'\s*(?=\|\||$)/g)].map(([, literal]) => literal);
}

function inputErrors(step) {
  const given = new Map(Object.entries(step.with ?? {}).map(([name, value]) => [name, possibleValues(value)]));
  const readWith = (name = '', value = '') => readOptions((one) => (one === name ? value : given.get(one)?.[0]), '.');
  const { mode } = readWith().options;
  return [...given].flatMap(([name, values]) => {
    if (!Object.hasOwn(INPUTS, name)) return `There is no input "${name}".`;
    if (!['all', 'action', mode].includes(INPUTS[name].scope)) return `The mode "${mode}" does not use "${name}".`;
    return values.flatMap((value) => readWith(name, value).errors.map(({ message }) => message));
  });
}

/** `known(id)` gives the outputs of a step or a job, or nothing where they cannot be told. */
function outputErrors(job, context, known) {
  const uses = JSON.stringify(job).matchAll(new RegExp(`\\b${context}\\.([\\w-]+)\\.outputs\\.([\\w-]+)`, 'g'));
  return [...uses]
    .filter(([, id, name]) => known(id) && !Object.hasOwn(known(id), name))
    .map(([reference]) => `There is no ${reference}.`);
}

function jobErrors(job, jobs) {
  const steps = job.steps ?? [];
  const ofStep = (id) => {
    const step = steps.find((one) => one.id === id);
    if (!step) return {};
    return isOurs(step) ? OUTPUTS : undefined;
  };
  return [
    ...steps.filter(isOurs).flatMap(inputErrors),
    ...outputErrors(job, 'steps', ofStep),
    ...outputErrors(job, 'needs', (id) => jobs[id]?.steps && (jobs[id].outputs ?? {})),
  ];
}

export async function workflowErrors(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  // The conversion checks what the schema cannot: conditions, `needs` and ids.
  if (value) await convertWorkflowTemplate(context, value);
  const errors = context.errors.getErrors().map(({ message }) => message);
  if (errors.length > 0) return errors;
  const { jobs } = parse(content);
  return [...new Set(Object.values(jobs).flatMap((job) => jobErrors(job, jobs)))];
}
