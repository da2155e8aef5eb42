// The first step: a file or an example, and what is in it.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Example, EXAMPLES } from '../plan/examples';
import { LIMIT_TEXT } from '../plan/limits';
import type { Declarations } from '../plan/protocol';
import { type Question, QUESTIONS } from '../plan/questions';
import { pathOf, requestFor } from '../plan/request';
import { CommandLine } from './command-line';
import { Field } from './field';
import { type Form, REPEATED } from './field-parts';
import { FileButton } from './file-field';

export function FileChooser({
  onFiles,
  onExample,
}: {
  onFiles: (files: File[]) => void;
  onExample: (example: Example) => void;
}): VNode {
  const isOver = useDrops(onFiles);
  return (
    <>
      <div class={isOver ? 'drop over' : 'drop'}>
        <label for="file">Drop a CSV, xlsx or GeoJSON file here, or a result to verify</label>
        <FileButton id="file" multiple aria-describedby="hint-file" onFiles={onFiles}>
          Choose a file
        </FileButton>
        <p class="hint" id="hint-file">
          A header, and then a row for each person or place. Up to {LIMIT_TEXT}.
        </p>
      </div>
      <div class="examples" role="group" aria-labelledby="examples">
        <span id="examples">Or try an example:</span>
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" onClick={() => onExample(example)}>
            {example.title}
          </button>
        ))}
      </div>
    </>
  );
}

/** Anywhere on the page, since a browser would leave it to show a file that misses the box. */
function useDrops(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      const isOurs =
        !event.defaultPrevented && event.dataTransfer?.types.includes('Files') === true;
      setOver(isOurs && event.type === 'dragover');
      if (!isOurs) return;
      event.preventDefault();
      if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
    }
    const kinds = ['dragover', 'dragleave', 'drop'] as const;
    for (const kind of kinds) addEventListener(kind, onDrag);
    return () => kinds.forEach((kind) => removeEventListener(kind, onDrag));
  }, [onFiles]);
  return isOver;
}

export function ReadingForm({
  declarations,
  form,
  onSubmit,
}: {
  declarations: Declarations;
  form: Form;
  onSubmit: () => void;
}): VNode {
  return (
    <details>
      <summary>Wrong columns, letters or numbers? Say how the file is written</summary>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        {Object.entries(declarations).map(([option, declared]) => (
          <Field
            key={option}
            {...{ option, form }}
            declared={{ ...declared, help: declared.help.replace(REPEATED, '') }}
          />
        ))}
        <button type="submit">Read it again</button>
      </form>
    </details>
  );
}

/** For a file that is too large for the page. */
export function CommandsInstead({ name }: { name: string }): VNode {
  const input = pathOf({ name });
  const requestOf = (question: Question): ReturnType<typeof requestFor> => {
    const answers = Object.entries({ ...question.start, ...question.needs });
    const places = question.hasPlaces ? [['metric', 'haversine'] as const] : [];
    return requestFor(question, input, [
      ...answers.map(([option, [text]]) => [option, text] as const),
      ...places,
    ]);
  };
  return (
    <>
      <p>
        The command line takes far larger files. Use one of these, with your own numbers and with
        the words in capitals filled in:
      </p>
      {Object.values(QUESTIONS).map((question) => (
        <CommandLine key={question.title} title={question.title} request={requestOf(question)} />
      ))}
      <CommandLine title="Verify a result" request={{ command: 'verify', input, flags: [] }} />
    </>
  );
}
