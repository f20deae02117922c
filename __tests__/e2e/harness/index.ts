// A stand-in for a GitHub runner, which runs the bundle of ACTION_DIR or of this project:
//
//   testWith('cmake', 'ninja')('builds', async () => {
//     const step = await new Repo().commit(sample({ 'main.c': MAIN })).job({ preset: 'ci' });
//     expect(step).toMatchObject({ ok: true, annotations: [] });
//   });
//
// A step also has log, errors, warnings, groups, commands, outputs, summary and report.
export { Link, scratch, writeFiles } from './files.js';
export { cli, machineEnv, startCli } from './processes.js';
export { git, Repo } from './repo.js';
export { bareLists, lists, MAIN, presets, sample } from './sample.js';
export { ACTION_DIR, describeWith, has, pathWith, PROJECT_ROOT, testWith, which } from './tools.js';
