import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findViolation, Model, readMps, sum, writeMps } from '../src/index';

const file = (...lines) => [...lines, 'ENDATA'].join('\n');
const HEAD = ['ROWS', ' N cost', ' L cap', 'COLUMNS', ' x cost 1 cap 2'];

test('reads the sense, the constant, markers and every kind of range', () => {
  const text = file(
    ...['\uFEFF* comment', 'NAME demo', 'OBJSENSE', '    MAX', 'ROWS', ' N gain'],
    ...[' L l', ' G g', ' E up', ' E down', ' N spare', 'COLUMNS', " m 'MARKER' 'INTORG'"],
    ...[' whole gain 1.5D1 l 1', " m 'MARKER' 'INTEND'", '\treal\tg\t-.5', 'RHS'],
    ...[' b gain -7 l 10', ' b g 10 up 10', ' b down 10', ' other l 99', 'RANGES'],
    ...[' l -2 g -2', ' up 2 down -2'],
  );
  const program = readMps(text.replaceAll('\n', '\r\n')).compile();
  expect(program).toMatchObject({ sense: 'maximize', constant: 7 });
  expect([...program.costs]).toEqual([15, 0]);
  expect([...program.integer]).toEqual([1, 0]);
  expect([...program.matrix.values]).toEqual([1, -0.5]);
  expect([...program.rowLower]).toEqual([8, 10, 10, 8, -Infinity]);
  expect([...program.rowUpper]).toEqual([10, 12, 12, 10, Infinity]);
});

test.each([['OBJSENSE MAXIMIZE'], ['OBJSENSE\nMAX']])('reads %j', (sense) => {
  expect(readMps(file(sense, ...HEAD)).compile().sense).toBe('maximize');
});

test('OBJNAME picks the objective', () => {
  const text = file('OBJNAME b', 'ROWS', ' N a', ' N b', 'COLUMNS', ' x a 1 b 2');
  expect([...readMps(text).compile().costs]).toEqual([2]);
});

test.each([
  [' UP b x 4', 0, 4, 0],
  [' UP x -4', -Infinity, -4, 0],
  [' LO b x 0\n UP b x -4', 0, -4, 0],
  [' LO b x -1e30', -Infinity, Infinity, 0],
  [' FX b x 3', 3, 3, 0],
  [' FR x', -Infinity, Infinity, 0],
  [' UP b x 4\n MI b x', -Infinity, 4, 0],
  [' UP b x 4\n PL b x', 0, Infinity, 0],
  [' BV b x', 0, 1, 1],
  [' BV x 1', 0, 1, 1],
  [' LI b x 2', 2, Infinity, 1],
  [' UI b x 2', 0, 2, 1],
])('reads the bound %j', (lines, ...expected) => {
  const { lower, upper, integer } = readMps(file(...HEAD, 'BOUNDS', lines)).compile();
  expect([lower[0], upper[0], integer[0]]).toEqual(expected);
});

test('a semi-continuous column is zero or within its bounds', () => {
  const model = readMps(file(...HEAD, 'RHS', ' cap 99', 'BOUNDS', ' LO b x 2', ' SC b x 5'));
  const isAllowed = (x) => [0, 1].some((isOn) => !findViolation(model, [x, isOn]));
  expect([0, 1, 2, 3, 4, 5, 6].filter(isAllowed)).toEqual([0, 2, 3, 4, 5]);
});

test('reads fixed form with spaces in names, and names its faulty line', () => {
  const text = file(
    ...['ROWS', ' N  COST', ' G  MY ROW', 'COLUMNS'],
    '    MY COL    COST               1.0   MY ROW             2.0',
    ...['RHS', '              MY ROW             4.0'],
  );
  const model = readMps(text);
  expect([model.variableNames(), model.constraintNames()]).toEqual([['MY COL'], ['MY ROW']]);
  expect([...model.compile().rowLower]).toEqual([4]);
  expect(() => readMps(text.replace('4.0', '4,0'))).toThrow('line 7: "4,0" is not a number');
});

test.each([
  [file(' x'), 'line 1: expected a section'],
  [file('ROWS', ' Q a'), 'line 2: the row type'],
  [file('ROWS', ' L a', ' G a'), 'line 3: the row "a" is declared twice'],
  [file(...HEAD, ' y nowhere 1'), 'line 6: the row "nowhere"'],
  [file(...HEAD, ' y cap 0x10'), 'line 6: "0x10" is not a number'],
  [file(...HEAD, ' y cap 1e999'), 'line 6: "1e999" must be finite'],
  [file(...HEAD, ' y cap'), 'line 6: expected a name'],
  [file(...HEAD, ' x cap 1'), 'line 6: "x" has two entries'],
  [file(...HEAD, 'QUADOBJ\u001b'), 'line 6: "QUADOBJ?" is not one of'],
  [file(...HEAD, 'RHS', ' cap -inf'), 'line 7: "-inf" must be finite'],
  [file(...HEAD, 'BOUNDS', ' XX b x 1'), 'line 7: the bound type'],
  [file(...HEAD, 'BOUNDS', ' UP b y 1'), 'line 7: the column "y"'],
  [HEAD.join('\n'), 'line 5: the file ends without ENDATA'],
])('an error names the line: %#', (text, message) => {
  expect(() => readMps(text)).toThrow(message);
});

test.each(['free', 'fixed'])('a model survives being written in %s form', (format) => {
  const number = fc.integer({ min: -40, max: 40 }).map((value) => value / 4);
  const bounds = fc
    .tuple(number, fc.nat(3), fc.boolean(), fc.boolean())
    .map(([at, width, below, above]) => [below ? -Infinity : at, above ? Infinity : at + width]);
  const name = fc.constantFrom(
    'a',
    'b',
    'c',
    'OBJ',
    'RHS',
    'BOUND',
    'two words',
    'a_very_long_name',
  );
  const columns = fc.array(fc.tuple(name, bounds, fc.boolean(), number), { maxLength: 4 });
  const rows = fc.array(fc.tuple(name, bounds, fc.array(number, { minLength: 4 })), {
    maxLength: 4,
  });
  const sense = fc.constantFrom('minimize', 'maximize');
  fc.assert(
    fc.property(columns, rows, sense, number, (columns, rows, sense, constant) => {
      const model = new Model();
      model[sense](constant);
      const x = columns.map(([name, [lower, upper], integer, cost]) =>
        model.variable(name, { lower, upper, integer, cost }),
      );
      for (const [name, range, values] of rows) {
        model.constraint(name, sum(x, (each, at) => each.times(values[at])).between(...range));
      }
      expect(readMps(writeMps(model, { format })).compile()).toEqual(model.compile());
    }),
  );
});

test('free form keeps every digit and name, and fixed form keeps to its columns', () => {
  const model = new Model();
  model.variables('share', [1, 1], { cost: -1 / 3, upper: Math.PI * 1e-6 });
  const copy = readMps(writeMps(model));
  expect(copy.compile()).toEqual(model.compile());
  expect(copy.variableNames()).toEqual(['share[0,0]']);
  const lines = writeMps(model, { format: 'fixed' }).split('\n');
  expect(lines).toContain('    C0        OBJ       -0.333333333');
  expect(lines).toContain(' UP BOUND     C0        3.1415927e-6');
});

test('marked integers are binary on request, unless they are given a bound', () => {
  const text = `ROWS
 N cost
COLUMNS
 real cost 1
 m 'MARKER' 'INTORG'
 bare cost 1
 capped cost 1
 floored cost 1
 m 'MARKER' 'INTEND'
BOUNDS
 UP b capped 7
 LO b floored 2
ENDATA`;
  const uppers = (options) => [...readMps(text, options).compile().upper];
  expect(uppers()).toEqual([Infinity, Infinity, 7, Infinity]);
  expect(uppers({ markedIntegers: 'binary' })).toEqual([Infinity, 1, 7, Infinity]);
  expect(() => uppers({ markedIntegers: 'yes' })).toThrow('unbounded or binary');
});
