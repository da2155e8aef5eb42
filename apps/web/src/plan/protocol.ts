// What the page and its worker say to each other.
import type { Progress } from '@core/runtime';
import type { Option } from '@fairclust/jobs/flags';
import type { Overview } from '@io/data/portable';

export type CommandName = 'cluster' | 'balance' | 'teams' | 'cover' | 'lottery' | 'audit';

/** One use of a flag: the option's name, and its text unless it is a switch. */
export type Flag = readonly [option: string, text?: string];

/** A command line as data. The worker runs the very one that the page shows. */
export interface Request {
  readonly command: CommandName | 'verify';
  readonly input: string;
  readonly flags: readonly Flag[];
}

/** An option's declaration, less its functions. */
export type Declared = Pick<
  Option,
  'help' | 'placeholder' | 'choices' | 'isNumeric' | 'names' | 'repeats' | 'default'
>;
export type Declarations = Readonly<Record<string, Declared>>;

export interface Catalogue {
  /** The options that say how a file is written. */
  readonly reading: Declarations;
  /** Each command's other options, under their headings. */
  readonly commands: Readonly<Record<CommandName, Readonly<Record<string, Declarations>>>>;
}

export type Content =
  | ({ readonly kind: 'table' } & Overview)
  /** `inputs` has the name of each file that the result was made from, by its option. */
  | { readonly kind: 'result'; readonly inputs: Readonly<Record<string, string>> };

export interface Outcome {
  readonly verdict: 'success' | 'infeasible' | 'stopped' | 'checkFails';
  /** What the command line prints. */
  readonly summary: string;
  readonly warnings: readonly string[];
  /** By the option that asked for each. */
  readonly files: Readonly<Record<string, File>>;
}

export interface Problem {
  readonly kind: 'input' | 'infeasible' | 'limit' | 'fault';
  /** With an `option`, it continues a sentence that starts with that option's name. */
  readonly message: string;
  readonly option?: string;
}

/** What each order takes, and gives. */
export interface Orders {
  catalogue(): Catalogue;
  inspect(file: File, flags: readonly Flag[]): Content;
  sheets(file: File): string[];
  run(request: Request, files: readonly File[]): Outcome;
}

export type Order =
  | { [Name in keyof Orders]: { name: Name; given: Parameters<Orders[Name]> } }[keyof Orders]
  | { name: 'stop' };

export type Reply =
  { readonly progress: Progress } | { readonly value: unknown } | { readonly problem: Problem };
