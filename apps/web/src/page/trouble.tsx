// Where an error is shown: beside the field that can mend it.
import { flagOf, harmless } from '@fairclust/jobs/flags';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Problem } from '../plan/protocol';
import { useOnceFor } from './once';
import type { Errand } from './worker';

export interface Trouble {
  /** Undefined if no field is to blame. */
  readonly option?: string;
  readonly text: string;
  /** What it was made from, which changes with each try. */
  readonly problem: Problem;
}

const OPENINGS: Readonly<Record<Problem['kind'], string>> = {
  input: '',
  limit: '',
  infeasible: 'No answer can keep all of these rules. ',
  fault: 'The page failed, through no fault of your file. ',
};

/** `options` are those that have a field, and `blanks` those among them that were needed and left empty. */
export function troubleOf(
  problem: Problem | undefined,
  options: readonly string[],
  files: Readonly<Record<string, File | undefined>> = {},
  blanks: readonly string[] = [],
): Trouble | undefined {
  if (!problem) return undefined;
  const { kind, message, option } = problem;
  if (option !== undefined) {
    if (blanks.includes(option)) return { option, text: 'This is needed. Fill it in.', problem };
    return options.includes(option)
      ? { option, text: `This ${message}`, problem }
      : { text: `${flagOf(option)} ${message}`, problem };
  }
  const ofFile = options.find((own) => files[own] && message.startsWith(files[own].name));
  const named = (message.match(/(?<![\w"-])--?[a-z][a-z-]*/g) ?? []).flatMap((flag) =>
    options.filter((own) => flagOf(own) === flag),
  );
  return { option: named.at(0) ?? ofFile, text: OPENINGS[kind] + message, problem };
}

/** Those of the `needed` options that a run was not given. */
export function blanksIn({ given }: Errand<'run'>, needed: readonly string[]): string[] {
  return needed.filter((option) => !given?.[0].flags.some(([own]) => own === option));
}

/** It opens the folds around itself, and takes the keyboard to its field. */
export function TroubleNote({ trouble }: { trouble: Trouble }): VNode {
  const note = useRef<HTMLParagraphElement>(null);
  useOnceFor(trouble.problem, () => {
    for (let above: Element | null = note.current; above; above = above.parentElement)
      if (above instanceof HTMLDetailsElement) above.open = true;
    const control = note.current?.closest('.field')?.querySelector('input, select, textarea');
    if (control instanceof HTMLElement) control.focus();
    note.current?.scrollIntoView({ block: 'nearest' });
  });
  return (
    <p ref={note} class="error" role="alert" id={trouble.option && `error-${trouble.option}`}>
      {harmless(trouble.text)}
    </p>
  );
}
