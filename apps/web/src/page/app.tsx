// The page's steps in order, and what they share: the file, the question and each form's answers.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Example, filesOfExample } from '../plan/examples';
import type { Problem } from '../plan/protocol';
import { type Answers, type QuestionName, QUESTIONS } from '../plan/questions';
import { flagsOf } from '../plan/request';
import { Columns } from './columns';
import { CommandsInstead, FileChooser, ReadingForm } from './file-step';
import { SheetChoice } from './file-field';
import { exampleFile, take, useSheetNames } from './files';
import { type Draft, JobForm } from './job-form';
import { QuestionStep } from './question-step';
import { TroubleNote, troubleOf } from './trouble';
import { VerifyForm } from './verify-form';
import { send, useErrand } from './worker';

/** What has been filled in for one file. A question's draft holds what differs from its first state. */
interface Forms {
  readonly reading: Answers;
  readonly drafts: Readonly<Partial<Record<QuestionName, Draft>>>;
}

const NO_FORMS: Forms = { reading: {}, drafts: {} };
const NO_DRAFT: Draft = { answers: {}, files: {} };

const NO_EXAMPLE: Problem = {
  kind: 'fault',
  message: 'The example could not be loaded. Check that the server is still running.',
};
const ONE_TABLE: Problem = {
  kind: 'input',
  message: 'Give one table here. The form of your question asks for the others.',
};

export function App(): VNode {
  const catalogue = useErrand('catalogue');
  useEffect(() => catalogue.start(), []);
  const inspection = useErrand('inspect');
  const [refusal, setRefusal] = useState<{ name: string; problem: Problem }>();
  const [atHand, setAtHand] = useState<readonly File[]>([]);
  const [question, setQuestion] = useState<QuestionName>();
  // By the file's name, so that a corrected file, or one that was replaced by mistake, finds its forms again.
  const [allForms, setAllForms] = useState<ReadonlyMap<string, Forms>>(new Map());
  const [file, readingFlags = []] = inspection.given ?? [];
  const content = inspection.value;
  const declarations = catalogue.value?.reading ?? {};
  const formsOf = (own?: File, all = allForms): Forms => (own && all.get(own.name)) ?? NO_FORMS;
  const { reading, drafts } = formsOf(file);
  // It outlasts a look at another question.
  const run = useErrand('run');
  const [ranFor, setRanFor] = useState<QuestionName>();

  function change(own: File, changed: (forms: Forms) => Partial<Forms>): void {
    setAllForms((all) =>
      new Map(all).set(own.name, { ...formsOf(own, all), ...changed(formsOf(own, all)) }),
    );
  }

  function refuse(name: string, problem: Problem): void {
    run.reset();
    inspection.reset();
    setRefusal({ name, problem });
  }

  function open(main: File, others: readonly File[] = [], written = formsOf(main).reading): void {
    const inForms = Object.values(drafts).flatMap(({ files }) => Object.values(files));
    setAtHand([...others, file, ...inForms].filter((own) => own !== undefined));
    setRefusal(undefined);
    run.reset();
    inspection.start(main, flagsOf(declarations, written));
  }

  /** Several files are a result and its inputs. */
  async function onFiles(given: File[]): Promise<void> {
    const taken = await Promise.all(given.map(take));
    const failed = taken.findIndex(({ problem }) => problem);
    if (taken[failed]?.problem) return refuse(given[failed].name, taken[failed].problem);
    const files = taken.flatMap(({ file }) => file ?? []);
    const main = files.length === 1 ? files[0] : await resultAmong(files);
    if (main) open(main, files);
    else if (files.length > 0) refuse('', ONE_TABLE);
  }

  async function onExample(example: Example): Promise<void> {
    const loaded = await Promise.all(filesOfExample(example).map(exampleFile)).catch(() => []);
    const [main, ...others] = loaded;
    if (loaded.length === 0) return refuse('', NO_EXAMPLE);
    open(main, others, {});
    const files = Object.keys(example.others ?? {}).map(
      (option, at) => [option, others[at]] as const,
    );
    const draft = { answers: example.answers, files: Object.fromEntries(files) };
    change(main, (now) => ({ reading: {}, drafts: { ...now.drafts, [example.question]: draft } }));
    setQuestion(example.question);
  }

  const problem = refusal?.problem ?? inspection.problem ?? catalogue.problem;
  const isTooLarge = problem?.kind === 'limit';
  const hasReading = file !== undefined && content?.kind !== 'result' && !isTooLarge;
  const sheets = useSheetNames(file);
  const written = Object.entries(declarations).filter(([option]) => option !== 'sheet');
  const trouble = troubleOf(problem, hasReading ? written.map(([option]) => option) : []);

  return (
    <>
      <section>
        <h2>1. Choose a file</h2>
        <FileChooser
          onFiles={(files) => void onFiles(files)}
          onExample={(example) => void onExample(example)}
        />
        <p role="status" class={inspection.isBusy ? undefined : 'unseen'}>
          {inspection.isBusy ? 'Reading the file…' : content && 'The file has been read.'}
        </p>
        {trouble && trouble.option === undefined && <TroubleNote trouble={trouble} />}
        {file && sheets && (
          <SheetChoice
            names={sheets}
            chosen={reading.sheet?.[0]}
            onChoose={(name) => {
              change(file, () => ({ reading: { ...reading, sheet: [name] } }));
              open(file, [], { ...reading, sheet: [name] });
            }}
          />
        )}
        {isTooLarge && <CommandsInstead name={refusal?.name ?? file?.name ?? ''} />}
        {file && content?.kind === 'table' && <Columns name={file.name} overview={content} />}
        {hasReading && (
          <ReadingForm
            declarations={Object.fromEntries(written)}
            form={{
              answers: reading,
              answer: (option, texts) =>
                change(file, (now) => ({ reading: { ...now.reading, [option]: texts } })),
              trouble,
            }}
            onSubmit={() => open(file)}
          />
        )}
      </section>
      {file && content?.kind === 'result' && (
        <VerifyForm result={file} inputs={content.inputs} atHand={atHand} />
      )}
      {content?.kind === 'table' && <QuestionStep chosen={question} onChoose={setQuestion} />}
      {file && content?.kind === 'table' && question && catalogue.value && (
        <JobForm
          key={question}
          question={QUESTIONS[question]}
          groups={catalogue.value.commands[QUESTIONS[question].command]}
          file={file}
          overview={content}
          reading={readingFlags}
          run={{
            ...(question === ranFor && run),
            stop: run.stop,
            reset: run.reset,
            start(...given) {
              setRanFor(question);
              run.start(...given);
            },
          }}
          draft={drafts[question] ?? NO_DRAFT}
          onDraft={(changed) =>
            change(file, (now) => ({
              drafts: { ...now.drafts, [question]: changed(now.drafts[question] ?? NO_DRAFT) },
            }))
          }
        />
      )}
    </>
  );
}

async function resultAmong(files: readonly File[]): Promise<File | undefined> {
  for (const file of files.filter(({ name }) => /\.json$/i.test(name)))
    if ((await send('inspect', [file, []]).ended).value?.kind === 'result') return file;
  return undefined;
}
