import { inspect } from 'node:util';
import type { Environment } from '../base/host.js';

export type Colour = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';
export type Paint = (colour: Colour, text: string) => string;

export const NO_COLOUR: Paint = (_colour, text) => text;

// `styleText` would ask stdout whether to paint on some releases of Node, even for text that goes to stderr.
export const IN_COLOUR: Paint = (colour, text) => {
  const [on, off] = inspect.colors[colour] ?? [0, 0];
  return text && `\x1b[${on}m${text}\x1b[${off}m`;
};

export function wantsColour(stream: { isTTY?: boolean }, env: Environment): boolean {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}

export function paintFor(stream: { isTTY?: boolean }, env: Environment): Paint {
  return wantsColour(stream, env) ? IN_COLOUR : NO_COLOUR;
}
