// A planner's questions through the built command: figures in their units, and files for a GIS.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const HOSTILE = '</text><script>alert("x")</script>&amp;';
const point = (name, coordinates, more = {}) => ({
  type: 'Feature',
  properties: { name, ...more },
  geometry: { type: 'Point', coordinates },
});
const collection = (features, more = {}) =>
  JSON.stringify({ type: 'FeatureCollection', ...more, features });
const near = [
  point('007', [9.1, 39.2], { people: 5 }),
  point(HOSTILE, [9.2, 39.3], { people: 50 }),
  point('=far', [8.5, 40.7], { people: 1 }),
];

const { folder, run, json, read } = workspace({
  'line.csv':
    'id,x,people,kind,code\na,0,90,urban,1\nb,1,5,urban,1\nc,10,4,rural,2\nd,30,1,rural,\n',
  'sites.csv': 'id,x,rent,room\nwest,0,5,60\nmid,5,1,60\neast,12,2,60\n',
  'mixed.csv': 'id,x,kind\na,0,urban\nb,1,urban\nc,100,rural\nd,101,rural\n',
  'roads.csv':
    'client,site,distance\nCagliari,Cagliari,0\nSassari,Cagliari,214\nSassari,Sassari,0\nOlbia,Sassari,103\n',
  'placed.csv': 'id,lat,lng\nCagliari,39.2,9.1\nSassari,40.7,8.6\nOlbia,40.9,9.5\n',
  'graph.edges': 'from,to,length\na,b,0.1\nb,c,0.2\nc,d,0.3\nd,e,5\n',
  'places.geojson': collection(near),
  'metres.geojson': collection([point('a', [510000, 4340000]), point('b', [510300, 4340400])], {
    crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32632' } },
  }),
});
const line = 'line.csv --features x --scale none --weight people';
const globe = 'places.geojson --id name --metric haversine --weight people';

describe.concurrent('trips', () => {
  it('lead the summary, by weight, with each site', async () => {
    const { stdout } = await run(`cluster ${line} -k 1 --objective median --by kind`);
    // 0.75 = (5 × 1 + 4 × 10 + 1 × 30) / 100, and a and b are just 95% of the people.
    expect(stdout).toMatch(/^Trips +mean 0.75, 95% within 1, longest 30 \("d"\)\n/);
    expect(stdout).toMatch(/\n0 +a +100 +100% +0.75 +30\n/);
    expect(stdout).toMatch(/\nkind: rural +5 +14 +30\n/);
  });

  it('are not shown in standard deviations', async () => {
    expect((await run('cluster line.csv --features x -k 2')).stdout).toMatch(/^Rows/);
  });

  it('count each part of a split row where it goes', async () => {
    await run(
      `cluster ${line} --sites sites.csv -k 2 --objective median --max-size room --split --centers-out two.csv --labels parts.csv --details`,
    );
    const [header, ...rows] = read('two.csv')
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    expect(header.join()).toBe('cluster,id,x,load,share,capacity,mean_distance,longest_distance');
    const figures = Object.fromEntries(
      rows.map(([, id, , ...rest]) => [id, rest.map((it) => +Number(it).toFixed(6))]),
    );
    expect(figures).toEqual({
      west: [60, 0.6, 60, 0, 0],
      mid: [40, 0.4, 60, (30 * 5 + 5 * 4 + 4 * 5 + 25) / 40, 25],
    });
    expect(read('parts.csv')).toMatch(
      /cluster,center_id,distance,share,other_parts\na,0,90,urban,1,\d,west,0,0.6666\d+,mid=0.3333\d+\nb,.*,1,\n/,
    );
  });

  it('say what a baseline and a plain labels file leave out', async () => {
    const limited = `cluster ${line} --sites sites.csv -k 2 --objective median --max-size room --split`;
    const plain = await run(`${limited} --labels largest.csv`);
    expect(plain.stderr).toMatch(/largest.csv gives only .* for 1 split row. Add --details/);
    expect(plain.stdout).toMatch(/no hard rule, not even on size or capacity, is/);
    const { stdout } = await run(`${limited} --equity kind --report even.html`);
    expect(stdout).toMatch(/With no rule +[\d.]+ \(no equity and no other rule/);
    expect(read('even.html')).toContain('with no equity and no other rule');
  });

  it('are the same with --by, even of a numeric column with a gap', async () => {
    const base = 'cluster line.csv -k 2 --missing drop';
    const [plain, shown] = [await json(base), await json(`${base} --by code`)];
    expect([shown.options.features, shown.ids, shown.labels, shown.cost]).toEqual([
      plain.options.features,
      plain.ids,
      plain.labels,
      plain.cost,
    ]);
    const { groups } = await json(`cluster ${line} -k 2 --by code`);
    expect(groups.map(({ name, weight }) => [name, weight])).toEqual([
      ['1', 95],
      ['2', 4],
      [null, 1],
    ]);
  });

  it('warn when balance sends a group far', async () => {
    const { stdout, stderr } = await run(
      'balance mixed.csv --scale none -k 2 --objective median --group kind',
    );
    expect(stdout).toMatch(/Group +Rows +Mean distance +With no rule/);
    expect(stderr).toMatch(/raise the mean distance of "kind: \w+" from 0.5 to .*--equity kind/);
  });
});

describe.concurrent('results', () => {
  it.each([
    [`cover ${line} --radius 1`, 3, { covered: 100, total: 100 }],
    [`cover ${line} --radius 1 --share 0.95`, 1, { covered: 95, total: 100 }],
    [
      `cover ${line} --radius 5 --sites sites.csv --share 0.99 --site-cost rent`,
      1,
      { covered: 99, total: 100 },
    ],
    [
      `cover ${line} --radius 7 --sites sites.csv --times 2 --budget 6 --site-cost rent`,
      5,
      { covered: 95, total: 100 },
    ],
    [
      `cover ${line} --radius 5 --sites sites.csv -k 1 --max-size room --split --exact`,
      40,
      { covered: 60, total: 100 },
    ],
    [`cover ${line} --radius 1 -k 2 --equity kind`, 0.2, { covered: 99, total: 100 }],
    ['cover graph.edges --radius 0.3', 2, { covered: 5, total: 5 }],
    ['cover --distances roads.csv --radius 150 --open Cagliari', 2, { covered: 3, total: 3 }],
    [`cluster ${line} --objective facility --opening-cost 20`, 65, undefined],
    [
      `cluster ${line} --sites sites.csv --opening-cost rent --max-size room --split`,
      8 + 30 * 5 + 5 * 4 + 4 * 2 + 18,
      undefined,
    ],
    [`cluster ${line} -k 1 --equity kind`, 9 + 90 / 95, undefined],
    [`lottery ${line} -k 1 --periods 2`, 15, undefined],
  ])('%s', async (command, cost, coverage) => {
    const name = command.replace(/\W/g, '');
    const result = await json(`${command} --out ${name}.json`);
    expect(result.cost).toBeCloseTo(cost, 9);
    expect(result.coverage?.covered ?? 0).toBeCloseTo(coverage?.covered ?? 0, 9);
    expect(result.coverage?.total).toBe(coverage?.total);
    expect((await run(`report ${name}.json`)).code).toBe(0);
    const field = result.coverage
      ? { coverage: { ...result.coverage, covered: 1 } }
      : { cost: cost / 2 };
    writeFileSync(join(folder, `${name}-edited.json`), JSON.stringify({ ...result, ...field }));
    expect((await run(`verify ${name}-edited.json`)).code).toBe(5);
  });

  it('name the rows that no site reaches, and what can be met', async () => {
    const { code, stderr } = await run(`cover ${line} --sites sites.csv --radius 5`);
    expect([code, stderr]).toEqual([
      3,
      'error: No site is within 5 of "d". --radius 18 can be met; so can --share 0.99.\n',
    ]);
    expect((await run(`cover ${line} --sites sites.csv --radius 5 -k 1`)).stderr).toMatch(
      /1 row would not have a site within 5: "d"/,
    );
    expect(
      (await run(`cover ${line} --sites sites.csv --radius 5 -k 1 --max-size room`)).stderr,
    ).toMatch(/room for the whole of "a"/);
  });

  it('of cover leave new rows out of reach unlabelled', async () => {
    await run(`cover ${line} --radius 1 -k 1 --out one.json`);
    expect((await json('predict one.json mixed.csv')).labels).toEqual([0, 0, -1, -1]);
  });

  it('have a calendar with a row for each period and site', async () => {
    await run(`lottery ${line} -k 2 --open b --periods 2 --calendar periods.csv`);
    expect(read('periods.csv')).toMatch(/^period,id,x\n1,b,1\n1,[cd],\d+\n2,b,1\n2,[cd],\d+\n$/);
  });

  it.each([
    ['cover line.csv --features x --radius 1', /--radius is a distance/],
    [`cover ${line}`, /--radius is missing/],
    [`cover ${line} --radius 1 -k 1 --share 0.5`, /--share asks for the fewest sites/],
    [`cover ${line} --radius 1 --equity kind`, /--equity shares out a limited number/],
    [`cover ${line} --radius 1 --capacity people=1:99`, /--capacity takes only upper limits/],
    [`cluster ${line} --objective facility`, /--opening-cost is needed/],
    [`cluster ${line} -k 1 --details`, /--details adds columns to --labels/],
    [
      `cluster ${line} -k 1 --labels x.geojson`,
      /--labels names a GeoJSON file, but the rows have no coordinates/,
    ],
    [
      'cover metres.geojson --metric haversine --radius 1',
      /projected coordinate system EPSG:32632/,
    ],
    [`cover ${globe} --sites metres.geojson --radius 1`, /metres.geojson is in the projected/],
  ])('refuses %s', async (command, message) => {
    expect(await run(command)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

describe.concurrent('GeoJSON', () => {
  it('comes out as it went in, with names as text there and on the map', async () => {
    const { code } = await run(
      `cover ${globe} --radius 20 -k 1 --labels rows.geojson --centers-out sites.geojson --report map.html --open`,
      HOSTILE,
    );
    expect(code).toBe(0);
    const { features } = JSON.parse(read('rows.geojson'));
    expect(features.map(({ geometry }) => geometry)).toEqual(near.map(({ geometry }) => geometry));
    expect(
      features.map(({ properties: { name, people, cluster, center_id } }) => [
        name,
        people,
        cluster,
        center_id,
      ]),
    ).toEqual([
      ['007', 5, 0, HOSTILE],
      [HOSTILE, 50, 0, HOSTILE],
      ['=far', 1, -1, null],
    ]);
    expect(features[0].properties.distance).toBeCloseTo(14.06, 1);
    expect(JSON.parse(read('sites.geojson')).features).toMatchObject([
      { properties: { id: HOSTILE, load: 55 }, geometry: near[1].geometry },
    ]);
    const page = read('map.html');
    expect(page).not.toContain('<script');
    expect(page).toMatch(/<svg.*aria-label="geo".*<text[^>]*>&lt;\/text/s);
    expect((await json('cover rows.geojson --id name --metric haversine --radius 20')).ids).toEqual(
      ['007', HOSTILE, '=far'],
    );
  });

  it('places the rows of a table of distances by their own coordinates', async () => {
    await run(
      'cover placed.csv --distances roads.csv --radius 250 --centers-out roads.geojson --report roads.html',
    );
    const { features } = JSON.parse(read('roads.geojson'));
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
      [9.1, 39.2],
      [8.6, 40.7],
    ]);
    expect(read('roads.html')).toContain('The distances come from a table');
  });

  it('keeps a projected system when distances are in its units', async () => {
    const { cost } = await json(
      'cluster metres.geojson --scale none -k 1 --objective center --labels plane.geojson',
    );
    expect(cost).toBe(500);
    expect(JSON.parse(read('plane.geojson')).crs.properties.name).toBe(
      'urn:ogc:def:crs:EPSG::32632',
    );
  });

  it('is still read as nested records by options that name such columns', async () => {
    const nested = '--id properties.name --features geometry.coordinates.1,geometry.coordinates.0';
    const { cost } = await json(
      `cluster places.geojson ${nested} --metric haversine -k 2 --out nested.json`,
    );
    expect(cost).toBe((await json('cluster places.geojson --metric haversine -k 2')).cost);
    expect((await run('verify nested.json')).code).toBe(0);
    expect((await json('predict nested.json places.geojson')).labels).toHaveLength(3);
  });

  it('is no form for a name such as .xlsx, which gets a warning', async () => {
    const { stderr } = await run(`cluster ${globe} -k 1 --labels rows.xlsx`);
    expect(stderr).toContain('rows.xlsx is written as CSV');
    expect(read('rows.xlsx')).toMatch(/^name,people,longitude,latitude,cluster\n/);
  });

  it.runIf(spawnSync('ogrinfo', ['--version']).status === 0)(
    'goes to GDAL and comes back',
    async () => {
      const gdal = (program, words) =>
        execFileSync(program, words.split(' '), { cwd: folder, encoding: 'utf8' });
      await run(`cover ${globe} --radius 20 --labels gdal.geojson`);
      expect(gdal('ogrinfo', '-al -so gdal.geojson')).toMatch(
        /Geometry: Point\nFeature Count: 3.*name: String.*cluster: Integer.*distance: Real/s,
      );
      gdal('ogr2ogr', '-f GeoJSONSeq -lco RS=YES lines.geojsons gdal.geojson');
      gdal('ogr2ogr', '-t_srs EPSG:3003 plane-gdal.geojson gdal.geojson');
      gdal('ogr2ogr', '-t_srs EPSG:4326 back.geojson plane-gdal.geojson');
      for (const file of ['lines.geojsons', 'back.geojson'])
        expect((await json(`cover ${file} --id name --metric haversine --radius 20`)).cost).toBe(2);
      expect(
        (await run('cover plane-gdal.geojson --metric haversine --radius 20')).stderr,
      ).toContain('EPSG:3003');
    },
  );
});
