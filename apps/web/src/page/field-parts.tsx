// What every kind of field has: its title, its hint, and the form that it belongs to.
import { flagOf } from '@fairclust/jobs/flags';
import type { ComponentChildren, VNode } from 'preact';
import type { Declared } from '../plan/protocol';
import type { Answers } from '../plan/questions';
import type { OtherFiles } from './files';
import type { Trouble } from './trouble';

/** What the fields of one form share. */
export interface Form {
  readonly answers: Answers;
  readonly answer: (option: string, texts: readonly string[]) => void;
  /** The columns that an option may name. */
  readonly columnsFor?: (option: string) => readonly string[];
  readonly others?: OtherFiles;
  /** A result knows its sheets already. */
  readonly asksForSheets?: boolean;
  readonly trouble: Trouble | undefined;
}

export const REPEATED = /; can be repeated$/;

export interface Props {
  readonly option: string;
  readonly declared: Declared;
  readonly label?: string;
  readonly form: Form;
}

/** The flag is there for the messages and the manual, which name options so. */
export function Title({ option, label }: Props): ComponentChildren {
  const words = option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return (
    <>
      {label ?? capitalised(words)} <code>{flagOf(option)}</code>
    </>
  );
}

export function Hint({ option, declared: { help, names, repeats } }: Props): VNode {
  const several = repeats === 'flags' && !names ? '; one on each line' : '';
  return (
    <p class="hint" id={`hint-${option}`}>
      {capitalised(help.replace(REPEATED, several))}.
    </p>
  );
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function described(option: string, trouble: Trouble | undefined): object {
  const isBlamed = trouble?.option === option;
  return {
    'aria-describedby': `hint-${option}${isBlamed ? ` error-${option}` : ''}`,
    'aria-invalid': isBlamed,
  };
}
