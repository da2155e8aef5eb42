import { type NumberRange, OptionError, requireInteger, requireNumber } from '@core/runtime';
import { parseNumber } from '@io/data';
import { Option } from 'commander';

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function number(
  flags: string,
  description: string,
  range: NumberRange,
  require = requireNumber,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    const value = parseNumber(text.trim());
    return require(option.attributeName(), Number.isNaN(value) ? text : value, range);
  });
}

export function integer(flags: string, description: string, range: NumberRange): Option {
  return number(flags, description, range, requireInteger);
}

/** A flag that adds one item to a list each time that it is given. */
export function repeatable<Item>(
  flags: string,
  description: string,
  parse: (text: string) => Item,
): Option {
  return new Option(flags, `${description}; can be repeated`).argParser(
    (text, earlier: readonly Item[] = []) => [...earlier, parse(text)],
  );
}

/** Names between commas. The flag can be repeated. */
export function columnList(flags: string, description: string): Option {
  return list(flags, description, 'column names', String);
}

/** Items between commas, which `what` describes. The flag can be repeated. */
export function list<Item>(
  flags: string,
  description: string,
  what: string,
  parse: (text: string) => Item,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text, earlier: readonly Item[] = []) => [
    ...earlier,
    ...splitNames(option.attributeName(), text, what).map((item) => parse(item)),
  ]);
}

/** Splits at commas outside double quotes. */
function splitNames(option: string, text: string, what: string): string[] {
  const names = text
    .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
    .map((name) => name.trim().replace(/^"(.*)"$/, '$1'));
  if (names.includes('')) {
    throw new OptionError(option, `must be ${what} between commas; got "${text}".`);
  }
  return names;
}
