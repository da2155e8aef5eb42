// The form of one question, and its run.
import type { Overview } from '@io/data/portable';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Declarations, Flag } from '../plan/protocol';
import type { Answers, Question } from '../plan/questions';
import { flagsOf, pathOf, requestFor, type TableForm } from '../plan/request';
import { Field, type Sheet } from './field';
import { type OtherFiles, otherFiles } from './files';
import { RunForm } from './run-form';
import { blanksIn, troubleOf } from './trouble';
import { type Errand, useErrand } from './worker';

/** What a form holds. */
export interface Draft {
  readonly answers: Answers;
  readonly files: OtherFiles['files'];
}

/** Options that name a column of the sites, where there is a file of them. */
const OF_SITES = ['siteCost', 'siteGroup', 'openingCost', 'minSize', 'maxSize'];

export function JobForm({
  question,
  groups,
  file,
  overview,
  reading,
  run,
  draft,
  onDraft,
}: {
  question: Question;
  groups: Readonly<Record<string, Declarations>>;
  file: File;
  overview: Overview;
  /** The flags that say how the files are written. */
  reading: readonly Flag[];
  run: Errand<'run'>;
  draft: Draft;
  onDraft: (change: (draft: Draft) => Draft) => void;
}): VNode {
  const [tableForm, setTableForm] = useState<TableForm>('csv');
  const others = otherFiles(draft.files, file.name, (option, own) =>
    onDraft((now) => ({ ...now, files: { ...now.files, [option]: own } })),
  );
  const siteColumns = useColumnsOf(draft.files.sites);
  const labelColumns = useColumnsOf(draft.files.assignments);

  const all: Declarations = Object.fromEntries(Object.values(groups).flatMap(Object.entries));
  const first = Object.keys(question.fields);
  const fixed = (question.fixed ?? []).map(([option]) => option);
  const rest = Object.keys(all).filter((option) => ![...first, ...fixed].includes(option));
  const files = Object.entries(draft.files).filter((entry): entry is [string, File] => !!entry[1]);
  const flags = flagsOf(Object.fromEntries([...first, ...rest].map((own) => [own, all[own]])), {
    ...draft.answers,
    ...Object.fromEntries(files.map(([option, own]) => [option, [pathOf(own)]])),
  });
  const sheet: Sheet = {
    answers: draft.answers,
    answer: (option, texts) =>
      onDraft((now) => ({ ...now, answers: { ...now.answers, [option]: texts } })),
    columnsFor: (option) =>
      (OF_SITES.includes(option) && siteColumns) ||
      (option === 'clusters' && labelColumns) ||
      overview.columns.map(({ name }) => name),
    others,
    trouble: troubleOf(
      run.problem,
      [...first, ...rest],
      draft.files,
      blanksIn(run, ['k', ...Object.keys(question.needs)]),
    ),
  };
  const field = (option: string): VNode => (
    <Field
      key={option}
      {...{ option, sheet }}
      declared={{ ...all[option], help: question.hints?.[option] ?? all[option].help }}
      label={question.fields[option]}
    />
  );
  const inUse = flags.filter(([option]) => rest.includes(option)).length;

  return (
    <RunForm
      heading="3. Fill in the form"
      action="Run"
      run={run}
      request={requestFor(question, pathOf(file), [...flags, ...reading], tableForm)}
      files={[file, ...files.map(([, own]) => own)]}
      trouble={sheet.trouble}
    >
      {first.map(field)}
      {question.hasPlaces && (
        <label class="tick">
          <input
            type="checkbox"
            checked={tableForm === 'geojson'}
            onChange={({ currentTarget }) =>
              setTableForm(currentTarget.checked ? 'geojson' : 'csv')
            }
          />
          Download GeoJSON for a map, in place of CSV
        </label>
      )}
      <details>
        <summary>All other options{inUse > 0 && ` (${inUse} in use)`}</summary>
        {Object.entries(groups).map(([heading, declarations]) => {
          const own = rest.filter((option) => option in declarations);
          return (
            own.length > 0 && (
              <details key={heading}>
                <summary>{heading}</summary>
                {own.map(field)}
              </details>
            )
          );
        })}
      </details>
    </RunForm>
  );
}

/** What is wrong with the file is left for the run to say. */
function useColumnsOf(file: File | undefined): string[] | undefined {
  const { value, start, reset } = useErrand('inspect');
  useEffect(() => (file ? start(file, []) : reset()), [file]);
  return value?.kind === 'table' ? value.columns.map(({ name }) => name) : undefined;
}
