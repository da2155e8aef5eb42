import { markup, type Markup, paragraph, section } from './markup';
import { balanceSection } from './sections/balance';
import { calendarSection } from './sections/calendar';
import { clustersSection } from './sections/clusters';
import { boundSection, priceSection } from './sections/cost';
import { curvesSection } from './sections/curves';
import { groupsSection } from './sections/groups';
import { listingSection } from './sections/listing';
import { loadsSection, splitSection } from './sections/loads';
import { lotterySection } from './sections/lottery';
import { noticeBox, promisesSection } from './sections/promises';
import { separationSection } from './sections/separation';
import { serviceSection } from './sections/service';
import { tripsSection } from './sections/trips';
import { STYLE } from './style';
import type { Report } from './types';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/**
 * One HTML page with static SVG, which runs no script and may make no request. The same report gives
 * the same bytes. Long lists are thinned, and the page says where.
 */
export function renderReport(report: Report): string {
  const { title, promises, cost, clusters, separation, balance, lottery, service, facts } = report;
  const { trips, groups } = report;
  const promised = promises && promisesSection(promises, report.caveat);
  // A promise that fails, or is weaker than it seems, goes before all else.
  const leads = trips && !report.caveat && promises?.every(({ holds }) => holds);
  const sections = [
    report.notices?.map(noticeBox),
    !leads && promised,
    trips && tripsSection(trips, clusters),
    trips && groups && groupsSection(groups),
    clusters && report.calendar && calendarSection(report.calendar, clusters),
    leads && promised,
    cost && priceSection(cost),
    report.curves && curvesSection(report.curves),
    report.listings?.map(listingSection),
    clusters && clustersSection(clusters, trips !== undefined),
    !trips && groups && groupsSection(groups),
    separation && separationSection(separation),
    balance && balanceSection(balance),
    report.loads && loadsSection(report.loads),
    report.splitRows && splitSection(report.splitRows),
    lottery && lotterySection(lottery),
    service && serviceSection(service),
    cost && boundSection(cost),
    facts && factsSection(facts),
  ];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${{ source: POLICY }}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${{ source: STYLE }}</style>
</head>
<body><main>
<h1>${title}</h1>
${paragraph(report.introduction)}${sections}</main></body>
</html>
`.source;
}

function factsSection(facts: NonNullable<Report['facts']>): Markup {
  const entries = facts.map(([label, text]) => markup`<dt>${label}</dt><dd>${text}</dd>\n`);
  return section('run', 'About this run', markup`<dl>${entries}</dl>`);
}
