// The form of one question, and its run.
import type { Overview } from '@io/data/portable';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Declarations, Flag } from '../plan/protocol';
import { type Answers, firstAnswers, namingColumn, type Question } from '../plan/questions';
import { flagsOf, pathOf, requestFor, sheetFlags, sheetKey, type TableForm } from '../plan/request';
import { Field } from './field';
import type { Form } from './field-parts';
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
const OF_SITES = ['siteId', 'siteCost', 'siteGroup', 'openingCost', 'minSize', 'maxSize'];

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
  // A workbook that is also the main file is read as that was last given.
  const files = Object.entries(draft.files).flatMap(([option, own]): [string, File][] =>
    own ? [[option, own.name === file.name ? file : own]] : [],
  );
  const others = otherFiles(Object.fromEntries(files), file, (option, own) =>
    onDraft((now) => ({ ...now, files: { ...now.files, [option]: own } })),
  );
  const [sites, labels] = [
    useOverview(others.files.sites, draft.answers[sheetKey('sites')]?.[0]),
    useOverview(others.files.assignments, draft.answers[sheetKey('assignments')]?.[0]),
  ];
  const answers: Answers = {
    ...firstAnswers(question, overview, draft.answers),
    siteId: sites ? namingColumn(sites) : [],
    ...draft.answers,
    // It would be refused with no file of sites.
    ...(!others.files.sites && { siteId: [] }),
  };

  const all: Declarations = Object.fromEntries(Object.values(groups).flatMap(Object.entries));
  const first = Object.keys(question.fields);
  const fixed = (question.fixed ?? []).map(([option]) => option);
  const rest = Object.keys(all).filter((option) => ![...first, ...fixed].includes(option));
  const flags = flagsOf(Object.fromEntries([...first, ...rest].map((own) => [own, all[own]])), {
    ...answers,
    ...Object.fromEntries(files.map(([option, own]) => [option, [pathOf(own)]])),
  });
  const form: Form = {
    answers,
    answer: (option, texts) =>
      onDraft((now) => ({ ...now, answers: { ...now.answers, [option]: texts } })),
    columnsFor(option) {
      const other = OF_SITES.includes(option) ? sites : option === 'clusters' ? labels : undefined;
      return (other ?? overview).columns.map(({ name }) => name);
    },
    asksForSheets: true,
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
      {...{ option, form }}
      declared={{ ...all[option], help: question.hints?.[option] ?? all[option].help }}
      label={question.fields[option]}
    />
  );
  const sheets = sheetFlags(Object.keys(others.files), answers);
  const inUse = flags.filter(([option]) => rest.includes(option)).length;

  return (
    <RunForm
      heading="3. Fill in the form"
      action="Run"
      run={run}
      request={requestFor(question, pathOf(file), [...flags, ...reading, ...sheets], tableForm)}
      files={[file, ...files.map(([, own]) => own)]}
      trouble={form.trouble}
    >
      {first.filter((option) => option !== 'siteId' || others.files.sites).map(field)}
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
function useOverview(file: File | undefined, sheet: string | undefined): Overview | undefined {
  const { value, start, reset } = useErrand('inspect');
  useEffect(() => (file ? start(file, sheet ? [['sheet', sheet]] : []) : reset()), [file, sheet]);
  return value?.kind === 'table' ? value : undefined;
}
