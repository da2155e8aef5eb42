// One option as a field of a form. Its declaration decides the control.
import { flagOf, harmless } from '@fairclust/jobs/flags';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Declared, Problem } from '../plan/protocol';
import type { Answers } from '../plan/questions';
import type { OtherFiles } from './files';
import { type Trouble, TroubleNote, troubleOf } from './trouble';

/** What the fields of one form share. */
export interface Sheet {
  readonly answers: Answers;
  readonly answer: (option: string, texts: readonly string[]) => void;
  /** The columns that an option may name. */
  readonly columnsFor?: (option: string) => readonly string[];
  readonly others?: OtherFiles;
  readonly trouble: Trouble | undefined;
}

export const REPEATED = /; can be repeated$/;

interface Props {
  readonly option: string;
  readonly declared: Declared;
  readonly label?: string;
  readonly sheet: Sheet;
}

export function Field(props: Props): VNode {
  const { option, declared, sheet } = props;
  const { names, repeats, isNumeric } = declared;
  if (names === 'table' && sheet.others) return <FileField {...props} others={sheet.others} />;
  if (names === 'column' && repeats && !isNumeric) return <ColumnsField {...props} />;
  return (
    <div class="field">
      <label for={`field-${option}`}>
        <Title {...props} />
      </label>
      <Hint {...props} />
      <Control {...props} />
      {sheet.trouble?.option === option && <TroubleNote trouble={sheet.trouble} />}
    </div>
  );
}

/** The flag is there for the messages and the manual, which name options so. */
function Title({ option, label }: Props): ComponentChildren {
  const words = option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return (
    <>
      {label ?? capitalised(words)} <code>{flagOf(option)}</code>
    </>
  );
}

function Hint({ option, declared: { help, names, repeats } }: Props): VNode {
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

function described(option: string, trouble: Trouble | undefined): object {
  const isBlamed = trouble?.option === option;
  return {
    'aria-describedby': `hint-${option}${isBlamed ? ` error-${option}` : ''}`,
    'aria-invalid': isBlamed,
  };
}

function Control({ option, declared, sheet }: Props): VNode {
  const { placeholder, choices, names, repeats, isNumeric } = declared;
  const texts = sheet.answers[option] ?? [];
  const shared = { id: `field-${option}`, ...described(option, sheet.trouble) };
  const set = (...own: string[]): void => sheet.answer(option, own);
  const columns = names === 'column' ? offered(option, sheet) : undefined;
  const byDefault = ['string', 'number'].includes(typeof declared.default)
    ? String(declared.default)
    : undefined;
  if (placeholder === undefined) {
    return (
      <input
        {...shared}
        type="checkbox"
        checked={texts.length > 0}
        onChange={({ currentTarget }) => (currentTarget.checked ? set('on') : set())}
      />
    );
  }
  const listed = choices ?? (isNumeric ? undefined : columns);
  if (listed) {
    return (
      <select {...shared} value={texts[0] ?? ''} onChange={(e) => set(e.currentTarget.value)}>
        <option value="">
          {choices ? `(default${byDefault ? `: ${byDefault}` : ''})` : '(none)'}
        </option>
        {listed.map((choice) => (
          <option key={choice} value={choice}>
            {harmless(choice)}
          </option>
        ))}
      </select>
    );
  }
  if (repeats === 'flags') {
    return (
      <textarea
        {...shared}
        rows={Math.max(1, texts.length)}
        spellcheck={false}
        value={texts.join('\n')}
        onInput={({ currentTarget }) => set(...currentTarget.value.split('\n'))}
      />
    );
  }
  return (
    <>
      <input
        {...shared}
        type="text"
        list={columns && `columns-${option}`}
        autocomplete="off"
        placeholder={byDefault}
        value={texts[0] ?? ''}
        onInput={({ currentTarget }) => set(currentTarget.value)}
      />
      {columns && (
        <datalist id={`columns-${option}`}>
          {sheet.columnsFor?.(option).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </>
  );
}

/** A chosen column that the table has lost stays in sight, so that it can be taken back. */
function offered(option: string, { answers, columnsFor }: Sheet): string[] {
  const names = [...(columnsFor?.(option) ?? []), ...(answers[option] ?? [])];
  return [...new Set(names)].filter((name) => name !== '');
}

function ColumnsField(props: Props): VNode {
  const { option, sheet } = props;
  const chosen = sheet.answers[option] ?? [];
  const columns = offered(option, sheet);
  const toggle = (name: string): void =>
    sheet.answer(
      option,
      chosen.includes(name) ? chosen.filter((own) => own !== name) : [...chosen, name],
    );
  return (
    <fieldset class="field" id={`field-${option}`} {...described(option, sheet.trouble)}>
      <legend>
        <Title {...props} />
      </legend>
      <Hint {...props} />
      <div class="ticks">
        {columns.map((name) => (
          <label key={name}>
            <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
            {harmless(name)}
          </label>
        ))}
      </div>
      {sheet.trouble?.option === option && <TroubleNote trouble={sheet.trouble} />}
    </fieldset>
  );
}

function FileField({ others, ...props }: Props & { others: OtherFiles }): VNode {
  const { option, sheet } = props;
  const [refusal, setRefusal] = useState<Problem>();
  const refused = troubleOf(refusal, []);
  const trouble = refused ? { ...refused, option } : sheet.trouble;
  const file = others.files[option];
  const choose = (chosen?: File): void => void others.choose(option, chosen).then(setRefusal);
  function onDrop(event: DragEvent): void {
    const dropped = event.dataTransfer?.files.item(0);
    if (!dropped) return;
    // This also tells the page that the file is not its main one.
    event.preventDefault();
    choose(dropped);
  }
  return (
    <div class="field" onDrop={onDrop}>
      <label for={`field-${option}`}>
        <Title {...props} />
      </label>
      <Hint {...props} />
      <div class="chooser">
        <FileButton
          id={`field-${option}`}
          {...described(option, trouble)}
          onFiles={([one]) => choose(one)}
        >
          {file ? 'Choose another' : 'Choose a file'}
        </FileButton>
        {file && (
          <>
            <span>{harmless(file.name)}</span>
            <button
              type="button"
              onClick={() => {
                choose();
                document.getElementById(`field-${option}`)?.focus();
              }}
            >
              Remove<span class="unseen"> {harmless(file.name)}</span>
            </button>
          </>
        )}
      </div>
      {trouble?.option === option && <TroubleNote trouble={trouble} />}
    </div>
  );
}

/** A browser's own control cannot show the name of a file that was dropped, or is an example. */
export function FileButton({
  children,
  onFiles,
  ...attributes
}: {
  id: string;
  multiple?: boolean;
  children: ComponentChildren;
  onFiles: (files: File[]) => void;
}): VNode {
  return (
    <span class="button file">
      <span aria-hidden="true">{children}</span>
      <input
        {...attributes}
        type="file"
        onChange={({ currentTarget: input }) => {
          if (input.files?.length) onFiles([...input.files]);
          // The same file may be chosen again once it is corrected.
          input.value = '';
        }}
      />
    </span>
  );
}
