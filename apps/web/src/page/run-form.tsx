// What every form ends with: its command line, Run, progress and Stop, and the answer.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Request } from '../plan/protocol';
import { commandLineOf } from '../plan/request';
import { Answer } from './answer';
import { CommandLine } from './command-line';
import { type Trouble, TroubleNote } from './trouble';
import type { Errand } from './worker';

export function RunForm({
  heading,
  action,
  run,
  request,
  files,
  trouble,
  children,
}: {
  heading: string;
  action: string;
  run: Errand<'run'>;
  request: Request;
  files: readonly File[];
  trouble: Trouble | undefined;
  children: ComponentChildren;
}): VNode {
  const [ran, ranOn] = run.given ?? [request, files];
  const isStale =
    commandLineOf(ran) !== commandLineOf(request) || ranOn.some((file, at) => file !== files[at]);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <>
      <section>
        <h2 id="form" tabindex={-1}>
          {heading}
        </h2>
        <form
          aria-labelledby="form"
          onSubmit={(event) => {
            event.preventDefault();
            if (!run.isBusy) run.start(request, files);
          }}
        >
          {children}
          <p role="status" class="unseen">
            {run.isBusy && (run.isStopping ? 'Stopping' : 'Running')}
          </p>
          <div class="run">
            <button ref={button} type="submit" class="primary" aria-disabled={run.isBusy}>
              {action}
            </button>
            {run.isBusy && (
              <Running
                run={run}
                onCancel={() => {
                  run.reset();
                  button.current?.focus();
                }}
              />
            )}
          </div>
          {trouble && trouble.option === undefined && <TroubleNote trouble={trouble} />}
        </form>
        <CommandLine title="The same on the command line" request={request} />
      </section>
      {run.value && <Answer command={ran.command} outcome={run.value} isStale={isStale} />}
    </>
  );
}

/** Some steps cannot stop halfway, so a second press ends the worker. */
function Running({ run, onCancel }: { run: Errand<'run'>; onCancel: () => void }): VNode {
  const [now, setNow] = useState(performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.floor((now - (run.startedAt ?? now)) / 1000);
  const { phase = 'starting', fraction } = run.progress ?? {};
  return (
    <>
      <button type="button" onClick={run.isStopping ? onCancel : run.stop}>
        {run.isStopping ? 'End now, with no answer' : 'Stop'}
      </button>
      {/* A bar with no value shows only that the run is alive. */}
      {Number.isFinite(fraction) ? (
        <progress key="known" aria-label="Progress" value={fraction} />
      ) : (
        <progress key="unknown" aria-label="Progress" />
      )}
      <span class="phase">
        {seconds} s, {run.isStopping ? 'finishing the best answer so far' : phase}
      </span>
    </>
  );
}
