import { CHECK_TOLERANCE } from '@core/runtime';
import * as Plot from '@observablehq/plot';
import { captioned, type Markup, paragraph, section } from '../markup';
import { againstDiagonal } from '../pictures/diagonal';
import { across, type Axis, BLUE, draw, INK, marginsFor, upward, WIDTH } from '../pictures/draw';
import { lanes } from '../pictures/lanes';
import { dots, HOLLOW, key, type Look, MISSED, SOLID, type Spot } from '../pictures/symbols';
import { capitalised, figure, percentage, plural } from '../text';
import { extent, quantiles, sampleOf } from '../thin';
import type { Service } from '../types';
import { SEE_PROMISES } from './promises';

const MOST_NAMED = 16;
const WORST_NAMED = 10;
const MOST_DOTS = 600;
const CURVE_STEPS = 200;

const DEMAND: Look = { symbol: 'diamond2', stroke: INK, strokeWidth: 1.1 };

export function serviceSection(service: Service): Markup {
  const { kind, name, achieved, demand } = service;
  const clients = worstFirst(service);
  const missed = clients.filter((client) => isMissed(service, client)).length;
  const [least, most] = quantiles(achieved, 2).map((value) =>
    kind === 'chance' ? percentage(value) : figure(value),
  );
  const range =
    most === undefined || most === least ? `is ${least}` : `runs from ${least} to ${most}`;
  return section(
    'service',
    'How each client is served',
    paragraph(
      `Each row of the input is a client. The ${name} ${range}${kind === 'distance' ? `, in ${service.unit}` : ''}.`,
      demand &&
        (missed === 0
          ? `Every client's ${demand.name} is met.`
          : `The ${demand.name} is missed for ${figure(missed)} of ${plural(clients.length, 'client')}. ${SEE_PROMISES}`),
    ),
    clients.length > MOST_NAMED && overview(service, clients),
    namedClients(service, clients.length > MOST_NAMED ? clients.slice(0, WORST_NAMED) : clients),
  );
}

/** By the factor on the client's own demand, and then by the figure itself. */
function worstFirst({ kind, achieved, demand }: Service): number[] {
  const sign = kind === 'distance' ? 1 : -1;
  const ratios = Float64Array.from(achieved, (value, client) => {
    const asked = demand?.values[client] ?? 1;
    return value === asked ? 1 : value / asked;
  });
  return [...ratios.keys()].sort(
    (a, b) => sign * (ratios[b] - ratios[a] || achieved[b] - achieved[a]),
  );
}

function isMissed({ kind, achieved, demand }: Service, client: number): boolean {
  if (!demand) return false;
  const [value, asked] = [achieved[client], demand.values[client]];
  return (kind === 'distance' ? value - asked : asked - value) > CHECK_TOLERANCE * asked;
}

function axisOf({ kind, name }: Service, values: readonly number[]): Axis {
  const label = capitalised(name);
  return kind === 'chance'
    ? { label, domain: [0, 1], format: (share) => percentage(share) }
    : { label, domain: [0, 1.04 * extent(values)[1] || 1] };
}

function unitNote({ kind, unit }: Service): string | false {
  return kind === 'distance' && `Distances are in ${unit}.`;
}

function overview(service: Service, clients: readonly number[]): Markup {
  const { achieved, demand } = service;
  if (!demand || clients.every((client) => demand.values[client] === demand.values[0]))
    return curve(service);
  const shown = [
    ...clients.slice(0, WORST_NAMED),
    ...sampleOf(clients.slice(WORST_NAMED), MOST_DOTS - WORST_NAMED),
  ];
  const spots = shown.map((client) => ({
    x: demand.values[client],
    y: achieved[client],
    isMissed: isMissed(service, client),
  }));
  const labels = { x: capitalised(demand.name), y: capitalised(service.name) };
  return captioned(
    [
      againstDiagonal(spots, labels, axisOf(service, []).format),
      spots[0].isMissed && key([SOLID, 'Met'], [MISSED, 'Missed']),
    ],
    `Each mark is a client. On the line or ${service.kind === 'distance' ? 'below' : 'above'} it, its ${demand.name} is met.`,
    shown.length < clients.length &&
      `The picture has a sample of ${figure(shown.length)} clients, with the worst served.`,
    unitNote(service),
  );
}

function curve(service: Service): Markup {
  const { kind, achieved, demand } = service;
  const values = quantiles(achieved, CURVE_STEPS);
  if (kind === 'chance') values.reverse();
  const spots = values.map((y, rank) => ({ x: rank / (values.length - 1), y }));
  const asked = demand ? [demand.values[0]] : [];
  const y = axisOf(service, [...values, ...asked]);
  const picture = draw('All clients, from the best served to the worst', {
    height: 210,
    ...marginsFor(y),
    x: across(
      {
        label: 'Clients, from best served to worst',
        domain: [0, 1],
        format: (share) => percentage(share),
      },
      WIDTH,
    ),
    y: upward(y),
    marks: [
      Plot.areaY(spots, { x: 'x', y: 'y', fill: BLUE, fillOpacity: 0.14 }),
      Plot.line(spots, { x: 'x', y: 'y', stroke: BLUE }),
      Plot.ruleY(asked, { stroke: INK, strokeDasharray: '3 3' }),
    ],
  });
  return captioned(
    picture,
    `All ${figure(achieved.length)} clients side by side${values.length < achieved.length ? `, drawn in ${CURVE_STEPS} steps` : ''}.`,
    demand && `The dashed line is the ${demand.name}.`,
    unitNote(service),
  );
}

function namedClients(service: Service, clients: readonly number[]): Markup {
  const { name, achieved, demand, worst, nameOf } = service;
  const spotsOf = (values: ArrayLike<number> | undefined): Spot[] =>
    values ? clients.map((client, y) => ({ x: values[client], y })) : [];
  const [own, asked, farthest] = [achieved, demand?.values, worst].map(spotsOf);
  const [kept, missed] = [false, true].map((side) =>
    own.filter(({ y }) => isMissed(service, clients[y]) === side),
  );
  const picture = lanes(
    'The service of single clients',
    clients.map(nameOf),
    axisOf(
      service,
      [...own, ...asked, ...farthest].map(({ x }) => x),
    ),
    [
      dots(farthest, HOLLOW, { r: 4.5 }),
      dots(asked, DEMAND, { r: 5.5 }),
      dots(kept, SOLID, { r: 3 }),
      dots(missed, MISSED),
    ],
    16,
  );
  const legend = key(
    kept.length > 0 && [SOLID, capitalised(name)],
    demand && missed.length > 0 && [MISSED, `${capitalised(name)}, missing the ${demand.name}`],
    demand && [DEMAND, capitalised(demand.name)],
    worst && [HOLLOW, 'Distance in the worst draw'],
  );
  return captioned(
    [picture, legend],
    `${clients.length < achieved.length ? `The ${clients.length} worst served clients` : 'Every client, with the worst served first'}${demand ? `, each judged by its own ${demand.name}` : ''}.`,
    unitNote(service),
  );
}
