// The form for a dropped result: it asks for the files that the result was made from.
import { harmless } from '@fairclust/jobs/flags';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { pathOf } from '../plan/request';
import { Field } from './field';
import type { Form } from './field-parts';
import { type OtherFiles, otherFiles } from './files';
import { RunForm } from './run-form';
import { blanksIn, troubleOf } from './trouble';
import { useErrand } from './worker';

export function VerifyForm({
  result,
  inputs,
  atHand,
}: {
  result: File;
  inputs: Readonly<Record<string, string>>;
  /** Files that the page already has, which may be the ones needed. */
  atHand: readonly File[];
}): VNode {
  const run = useErrand('run');
  const options = Object.keys(inputs);
  const [chosen, setChosen] = useState<OtherFiles['files']>(() =>
    Object.fromEntries(
      options.map((own) => [own, atHand.find(({ name }) => name === inputs[own])]),
    ),
  );
  const files = Object.entries(chosen).filter((entry): entry is [string, File] => !!entry[1]);
  const form: Form = {
    answers: {},
    answer() {},
    others: otherFiles(chosen, result, (option, file) =>
      setChosen((now) => ({ ...now, [option]: file })),
    ),
    trouble: troubleOf(run.problem, options, chosen, blanksIn(run, options)),
  };
  return (
    <RunForm
      heading="2. Verify this result"
      action="Verify"
      run={run}
      request={{
        command: 'verify',
        input: pathOf(result),
        flags: files.map(([option, file]) => [option, pathOf(file)]),
      }}
      files={[result, ...files.map(([, file]) => file)]}
      trouble={form.trouble}
    >
      <p>
        {harmless(result.name)} is a result. Its cost and every promise can be worked out again from
        the files that it was made from.
      </p>
      {options.map((option) => (
        <Field
          key={option}
          {...{ option, form }}
          label={`The ${option === 'points' ? 'main' : option} file`}
          declared={{
            help: inputs[option] ? `it was called ${harmless(inputs[option])}` : 'it had no name',
            names: 'table',
          }}
        />
      ))}
    </RunForm>
  );
}
