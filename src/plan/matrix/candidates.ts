import type { BuildPreset, ConfigurePreset, Presets } from '../../presets/model.js';
import { isVisible, stepsOf } from '../lookup.js';
import type { StepPreset } from '../model.js';

/** A preset that could have a job, as one system sees it. */
export interface Candidate {
  name: string;
  kind: 'workflow' | 'configure' | 'build';
  configure: ConfigurePreset;
  /** The presets that it runs for certain, the configure preset first. */
  steps: StepPreset[];
  /** Of a build preset whose configure preset has the job. It gets its own only if `include` names it. */
  optional?: { implied?: string };
}

/** The workflow presets, or in a project without any, the configure presets and the build presets that they cannot imply. */
export function candidatesOf(presets: Presets): Candidate[] {
  if (presets.workflow.size > 0) {
    return [...presets.workflow.values()].flatMap((workflow) => {
      const steps = stepsOf(presets, workflow);
      const [configure] = steps;
      return configure?.kind === 'configure'
        ? { name: workflow.name, kind: 'workflow' as const, configure, steps }
        : [];
    });
  }

  const builds = new Map<string | undefined, BuildPreset[]>();
  for (const build of [...presets.build.values()].filter(isVisible)) {
    const siblings = builds.get(build.configurePreset?.value);
    if (siblings) siblings.push(build);
    else builds.set(build.configurePreset?.value, [build]);
  }
  return [...presets.configure.values()]
    .filter(isVisible)
    .flatMap((configure) => candidatesFrom(configure, builds.get(configure.name) ?? [], presets));
}

function candidatesFrom(configure: ConfigurePreset, builds: BuildPreset[], presets: Presets): Candidate[] {
  const usable = builds.filter(({ unusable }) => !unusable);
  const implied = usable.length === 1 ? usable[0] : usable.find(({ name }) => name === configure.name);
  const ofBuild = (build: BuildPreset): Candidate => ({
    name: build.name,
    kind: 'build',
    configure,
    steps: [configure, build],
  });
  if (implied === undefined && usable.length > 1) return builds.map(ofBuild);

  const optional = { implied: implied?.name };
  return [
    { name: configure.name, kind: 'configure', configure, steps: implied ? [configure, implied] : [configure] },
    ...usable
      .filter(({ name }) => !meansConfigurePreset(presets, name))
      .map((build) => ({ ...ofBuild(build), optional })),
  ];
}

/** As `preset`, a name means a configure preset before a build preset. */
export function meansConfigurePreset(presets: Presets, name: string): boolean {
  const configure = presets.configure.get(name);
  return configure !== undefined && isVisible(configure);
}
