// A finished run: its verdict, its downloads and its report.
import { harmless } from '@fairclust/jobs/flags';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Outcome, Request } from '../plan/protocol';
import { OUTPUTS } from '../plan/request';
import { Warnings } from './columns';
import { useOnceFor } from './once';

type Verdicts = Readonly<Record<Outcome['verdict'], string>>;

const VERDICTS: Verdicts = {
  success: 'Done. Every check holds.',
  checkFails: 'A check fails. Do not rely on this answer.',
  stopped: 'Stopped early. The report says which checks hold.',
  infeasible: 'No answer can keep all of these rules.',
};
const OWN_VERDICTS: Readonly<Record<string, Partial<Verdicts>>> = {
  audit: { checkFails: 'These labels break a rule. The report says where.' },
  verify: {
    success: 'The result is verified.',
    checkFails: 'The result is not verified, or a check fails. The report says which.',
  },
};

export function Answer({
  command,
  outcome,
  isStale,
}: {
  command: Request['command'];
  outcome: Outcome;
  isStale: boolean;
}): VNode {
  const { verdict, summary, warnings, files } = outcome;
  const heading = useRef<HTMLHeadingElement>(null);
  useOnceFor(outcome, () => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView();
  });
  return (
    <section class="answer">
      <h2 ref={heading} tabindex={-1} aria-describedby="verdict">
        {command === 'verify' ? 3 : 4}. Read the answer
      </h2>
      <p id="verdict" class={verdict === 'success' ? 'verdict holds' : 'verdict fails'}>
        {OWN_VERDICTS[command]?.[verdict] ?? VERDICTS[verdict]}
      </p>
      <Warnings
        warnings={[...(isStale ? ['The form has changed since this answer.'] : []), ...warnings]}
      />
      <ul class="downloads" aria-label="Downloads">
        {Object.entries(files).map(([option, file]) => (
          <Download key={option} title={OUTPUTS[option][1]} file={file} />
        ))}
      </ul>
      <details>
        <summary>The summary, as the command line prints it</summary>
        <pre tabindex={0}>{harmless(summary)}</pre>
      </details>
      {files.report && <Report file={files.report} />}
    </section>
  );
}

function Download({ title, file }: { title: string; file: File }): VNode {
  // With a type of its own, a browser might open the file or change the end of its name.
  const url = useMemo(
    () => URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' })),
    [file],
  );
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return (
    <li>
      <a class="button" href={url} download={file.name}>
        <b>{title}</b> <span>{harmless(file.name)}</span>
      </a>
    </li>
  );
}

/** No script runs in the frame. It shares the page's origin only so that it can be as tall as its content. */
function Report({ file }: { file: File }): VNode | null {
  const [html, setHtml] = useState<string>();
  const sizes = useRef<ResizeObserver | undefined>(undefined);
  useEffect(() => {
    void file.text().then(setHtml);
    return () => sizes.current?.disconnect();
  }, [file]);
  function fit(frame: HTMLIFrameElement): void {
    const body = frame.contentDocument?.body;
    if (!body) return;
    sizes.current?.disconnect();
    sizes.current = new ResizeObserver(() => (frame.style.height = `${body.offsetHeight + 4}px`));
    sizes.current.observe(body);
  }
  return html === undefined ? null : (
    <iframe
      title="Report"
      sandbox="allow-same-origin"
      srcdoc={html}
      onLoad={({ currentTarget }) => fit(currentTarget)}
    />
  );
}
