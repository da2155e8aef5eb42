// What it takes to write a command line, for a page that loads no job itself.
export type { Option } from './contracts/option';
export { harmless, shellWord } from './text/escape';
export { fileName, flagOf } from './text/names';
