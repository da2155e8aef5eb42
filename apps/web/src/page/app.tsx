// The page's steps in order, and what they share: the file, the question and each form's answers.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Example, filesOfExample } from '../plan/examples';
import type { Problem } from '../plan/protocol';
import { type Answers, firstAnswers, type QuestionName, QUESTIONS } from '../plan/questions';
import { flagsOf } from '../plan/request';
import { Columns } from './columns';
import { CommandsInstead, FileChooser, ReadingForm } from './file-step';
import { exampleFile, take } from './files';
import { type Draft, JobForm } from './job-form';
import { QuestionStep } from './question-step';
import { TroubleNote, troubleOf } from './trouble';
import { VerifyForm } from './verify-form';
import { send, useErrand } from './worker';

/** Each question's form, as far as it differs from its first state. */
type Drafts = Readonly<Partial<Record<QuestionName, Draft>>>;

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
  const [reading, setReading] = useState<Answers>({});
  const [question, setQuestion] = useState<QuestionName>();
  const [drafts, setDrafts] = useState<Drafts>({});
  const [file, readingFlags] = inspection.given ?? [];
  const content = inspection.value;

  function refuse(name: string, problem: Problem): void {
    inspection.reset();
    setRefusal({ name, problem });
  }

  /** A file of the same name is taken for a corrected one, and keeps the forms as they are. */
  function open(main: File, others: readonly File[], isFresh = main.name !== file?.name): void {
    const inForms = Object.values(drafts).flatMap(({ files }) => Object.values(files));
    setAtHand([...others, file, ...inForms, ...atHand].filter((own) => own !== undefined));
    setRefusal(undefined);
    if (isFresh) setDrafts({});
    if (isFresh) setReading({});
    inspection.start(main, isFresh ? [] : (readingFlags ?? []));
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
    open(main, others, true);
    const files = Object.keys(example.others ?? {}).map(
      (option, at) => [option, others[at]] as const,
    );
    setDrafts({
      [example.question]: { answers: example.answers, files: Object.fromEntries(files) },
    });
    setQuestion(example.question);
  }

  const declarations = catalogue.value?.reading ?? {};
  const problem = refusal?.problem ?? inspection.problem ?? catalogue.problem;
  const isTooLarge = problem?.kind === 'limit';
  const hasReading = file !== undefined && content?.kind !== 'result' && !isTooLarge;
  const trouble = troubleOf(problem, hasReading ? Object.keys(declarations) : []);
  const empty: Draft = { answers: {}, files: {} };
  const draft = (question && drafts[question]) ?? empty;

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
        {isTooLarge && <CommandsInstead name={refusal?.name ?? file?.name ?? ''} />}
        {file && content?.kind === 'table' && <Columns name={file.name} overview={content} />}
        {hasReading && (
          <ReadingForm
            declarations={declarations}
            sheet={{
              answers: reading,
              answer: (option, texts) => setReading((now) => ({ ...now, [option]: texts })),
              trouble,
            }}
            onSubmit={() => inspection.start(file, flagsOf(declarations, reading))}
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
          reading={readingFlags ?? []}
          draft={{
            ...draft,
            answers: { ...firstAnswers(QUESTIONS[question], content), ...draft.answers },
          }}
          onDraft={(change) =>
            setDrafts((now) => ({ ...now, [question]: change(now[question] ?? empty) }))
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
