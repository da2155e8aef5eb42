// One option as a field of a form. Its declaration decides the control.
import { harmless } from '@fairclust/jobs/flags';
import type { VNode } from 'preact';
import { described, type Form, Hint, type Props, Title } from './field-parts';
import { FileField } from './file-field';
import { TroubleNote } from './trouble';

export function Field(props: Props): VNode {
  const { option, declared, form } = props;
  const { names, repeats, isNumeric } = declared;
  if (names === 'table' && form.others) return <FileField {...props} others={form.others} />;
  if (names === 'column' && repeats && !isNumeric) return <ColumnsField {...props} />;
  return (
    <div class="field">
      <label for={`field-${option}`}>
        <Title {...props} />
      </label>
      <Hint {...props} />
      <Control {...props} />
      {form.trouble?.option === option && <TroubleNote trouble={form.trouble} />}
    </div>
  );
}

function Control({ option, declared, form }: Props): VNode {
  const { placeholder, choices, names, repeats, isNumeric } = declared;
  const texts = form.answers[option] ?? [];
  const shared = { id: `field-${option}`, ...described(option, form.trouble) };
  const set = (...own: string[]): void => form.answer(option, own);
  const columns = names === 'column' ? offered(option, form) : undefined;
  const byDefault = ['string', 'number'].includes(typeof declared.default)
    ? String(declared.default)
    : undefined;
  if (placeholder === undefined) {
    return (
      <input
        {...shared}
        type="checkbox"
        checked={texts.length > 0}
        onChange={({ currentTarget }) => (currentTarget.checked ? set('on') : set())}
      />
    );
  }
  const listed = choices ?? (isNumeric ? undefined : columns);
  if (listed) {
    return (
      <select {...shared} value={texts[0] ?? ''} onChange={(e) => set(e.currentTarget.value)}>
        <option value="">
          {choices ? `(default${byDefault ? `: ${byDefault}` : ''})` : '(none)'}
        </option>
        {listed.map((choice) => (
          <option key={choice} value={choice}>
            {harmless(choice)}
          </option>
        ))}
      </select>
    );
  }
  if (repeats === 'flags') {
    return (
      <textarea
        {...shared}
        rows={Math.max(1, texts.length)}
        spellcheck={false}
        value={texts.join('\n')}
        onInput={({ currentTarget }) => set(...currentTarget.value.split('\n'))}
      />
    );
  }
  return (
    <>
      <input
        {...shared}
        type="text"
        list={columns && `columns-${option}`}
        autocomplete="off"
        placeholder={byDefault}
        value={texts[0] ?? ''}
        onInput={({ currentTarget }) => set(currentTarget.value)}
      />
      {columns && (
        <datalist id={`columns-${option}`}>
          {form.columnsFor?.(option).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </>
  );
}

/** A chosen column that the table has lost stays in sight, so that it can be taken back. */
function offered(option: string, { answers, columnsFor }: Form): string[] {
  const names = [...(columnsFor?.(option) ?? []), ...(answers[option] ?? [])];
  return [...new Set(names)].filter((name) => name !== '');
}

function ColumnsField(props: Props): VNode {
  const { option, form } = props;
  const chosen = form.answers[option] ?? [];
  const columns = offered(option, form);
  const toggle = (name: string): void =>
    form.answer(
      option,
      chosen.includes(name) ? chosen.filter((own) => own !== name) : [...chosen, name],
    );
  return (
    <fieldset class="field" id={`field-${option}`} {...described(option, form.trouble)}>
      <legend>
        <Title {...props} />
      </legend>
      <Hint {...props} />
      <div class="ticks">
        {columns.map((name) => (
          <label key={name}>
            <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
            {harmless(name)}
          </label>
        ))}
      </div>
      {form.trouble?.option === option && <TroubleNote trouble={form.trouble} />}
    </fieldset>
  );
}
