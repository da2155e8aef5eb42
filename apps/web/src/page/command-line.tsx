import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Request } from '../plan/protocol';
import { commandLineOf } from '../plan/request';

export function CommandLine({ title, request }: { title: string; request: Request }): VNode {
  const line = commandLineOf(request);
  const [copied, setCopied] = useState<string>();
  return (
    <figure class="command">
      <figcaption>{title}</figcaption>
      <code>
        {line.split(/ (?=-)/).flatMap((word, at) => [at > 0 && ' ', <span key={at}>{word}</span>])}
      </code>
      {/* Browsers offer the clipboard only to a page from this machine or over HTTPS. */}
      {navigator.clipboard && (
        <button
          type="button"
          onClick={() =>
            void navigator.clipboard.writeText(line).then(
              () => setCopied(line),
              () => setCopied(undefined),
            )
          }
        >
          {copied === line ? 'Copied' : 'Copy'}
          <span class="unseen">: {title}</span>
        </button>
      )}
    </figure>
  );
}
