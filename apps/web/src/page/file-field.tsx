// A field that takes a file.
import { harmless } from '@fairclust/jobs/flags';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Problem } from '../plan/protocol';
import { sheetKey } from '../plan/request';
import { described, Hint, type Props, Title } from './field-parts';
import { type OtherFiles, useSheetNames } from './files';
import { TroubleNote, troubleOf } from './trouble';

export function FileField({ others, ...props }: Props & { others: OtherFiles }): VNode {
  const { option, form } = props;
  const [refusal, setRefusal] = useState<Problem>();
  const refused = troubleOf(refusal, []);
  const trouble = refused ? { ...refused, option } : form.trouble;
  const file = others.files[option];
  const choose = (chosen?: File): void =>
    void others.choose(option, chosen).then((problem) => {
      setRefusal(problem);
      if (!problem && chosen?.name !== file?.name) form.answer(sheetKey(option), []);
      // A run must not go ahead without a file that was meant for it.
      const input = document.getElementById(`field-${option}`);
      if (input instanceof HTMLInputElement) input.setCustomValidity(problem?.message ?? '');
    });
  const sheets = useSheetNames(form.asksForSheets ? file : undefined);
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
        {(file ?? refusal) && (
          <>
            <span>{harmless(file?.name ?? '')}</span>
            <button
              type="button"
              onClick={() => {
                choose();
                document.getElementById(`field-${option}`)?.focus();
              }}
            >
              Remove<span class="unseen"> {harmless(file?.name ?? 'the refused file')}</span>
            </button>
          </>
        )}
      </div>
      {sheets && (
        <SheetChoice
          names={sheets}
          chosen={form.answers[sheetKey(option)]?.[0]}
          onChoose={(name) => form.answer(sheetKey(option), [name])}
        />
      )}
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

export function SheetChoice({
  names,
  chosen = '',
  onChoose,
}: {
  names: readonly string[];
  chosen: string | undefined;
  onChoose: (name: string) => void;
}): VNode {
  return (
    <label class="sheets">
      Which sheet?
      <select value={chosen} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
        <option value="">(the one that holds a table)</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {harmless(name)}
          </option>
        ))}
      </select>
    </label>
  );
}
