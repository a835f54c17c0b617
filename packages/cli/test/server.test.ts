import { once } from 'node:events';
import { request } from 'node:http';
import { resolvePanel } from '@nematic/controllers';
import { useInput } from 'nematic';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { Session } from '../src/dev/session.ts';
import { servePage } from '../src/web/server.ts';
import Counter from './counter.tsx';

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 10 });

async function serving() {
  const session = new Session({ panels: [resolvePanel('8x1')], inputs: [], options: {} });
  const server = await servePage(session, 'app.tsx', 0);
  onTestFinished(() => {
    server.close();
    return session.close();
  });
  session.open();
  session.show(Counter);
  const { host, hostname, port } = new URL(server.url);

  async function get(path, headers = {}, method = 'GET') {
    const [response] = await once(request({ hostname, port, path, headers, method }).end(), 'response');
    return response.resume();
  }

  async function connect(headers = {}) {
    const socket = new WebSocket(`ws://${host}/`, { headers });
    const messages = [];
    socket.on('message', (data) => messages.push(JSON.parse(String(data))));
    await once(socket, 'open');
    const last = (type) => messages.findLast((message) => message.type === type);
    return {
      socket,
      last,
      row: () => last('glass')?.glass.text[0],
      send: (message) => socket.send(JSON.stringify(message)),
    };
  }

  return { session, host, hostname, get, connect };
}

test('it is on loopback, and serves its own files and no others', async () => {
  const { hostname, get } = await serving();
  expect(hostname).toBe('127.0.0.1');
  const paths = ['/', '/page.js', '/stage.css?x', '/package.json', '/../package.json', '/%'];
  const responses = await Promise.all(paths.map((path) => get(path)));
  expect(responses.map(({ statusCode }) => statusCode)).toEqual([200, 200, 200, 404, 404, 404]);
  expect(responses[0].headers['content-security-policy']).toMatch(
    /default-src 'self'.*frame-ancestors 'none'/,
  );
  expect((await get('/', {}, 'POST')).statusCode).toBe(405);
});

test.each([
  { host: 'example.test' },
  { host: 'localhost.example.test' },
  { host: 'example.test:4478', origin: 'http://example.test:4478' },
  { origin: 'http://example.test' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
])('a request with the headers %j is refused', async (headers) => {
  const { get, connect } = await serving();
  expect((await get('/', headers)).statusCode).toBe(403);
  await expect(connect(headers)).rejects.toThrow('403');
});

test('its own page is let in, also through a tunnel with another port', async () => {
  const { host, connect } = await serving();
  for (const seen of [host, 'localhost:9000']) {
    const { row } = await connect({ host: seen, origin: `http://${seen}` });
    await eventually(row).toBe('Count 0 ');
  }
});

test('an oversized message closes its own connection, and no other', async () => {
  const { connect } = await serving();
  const [loud, quiet] = [await connect(), await connect()];
  loud.send({ type: 'key', key: 'up', padding: 'x'.repeat(5000) });
  expect((await once(loud.socket, 'close'))[0]).toBe(1009);
  quiet.send({ type: 'key', key: 'up' });
  await eventually(quiet.row).toBe('Count 1 ');
});

test.each([
  ['{', /JSON/],
  ['null', /no known type/],
  ['{"type":"key","key":"launch"}', /A key must be one of/],
  ['{"type":"add","panel":"999x999"}', /needs its controller/],
  ['{"type":"add","panel":"{\\"port\\":1,\\"look\\":1}"}', /controller must be one of/],
  ['{"type":"remove","id":1}', /The last panel stays/],
  ['{"type":"repair","id":"x"}', /has been removed/],
  ['{"type":"fault","id":1,"kind":"fire"}', /no known kind/],
])('the message %s is refused, and the app goes on', async (text, why) => {
  const { socket, last, send, row } = await (await serving()).connect();
  socket.send(text);
  await eventually(() => last('refusal')?.message).toMatch(why);
  send({ type: 'key', key: 'up' });
  await eventually(row).toBe('Count 1 ');
});

test('there are eight panels at most', async () => {
  const { send, last } = await (await serving()).connect();
  for (let count = 0; count < 8; count++) send({ type: 'add', panel: '8x2' });
  await eventually(() => last('refusal')?.message).toContain('room for 8 panels');
  expect(last('panels').panels).toHaveLength(8);
});

test("a panel comes with its datasheet's measures and colours", async () => {
  const { send, last } = await (await serving()).connect();
  send({ type: 'switch', id: 1, panel: 'WH1202A-YGH-CT' });
  await eventually(() => last('glass')?.id).toBe(2);
  const [{ geometry, listedAs }, ...others] = last('panels').panels;
  const steps = [
    geometry.dotXs[1] - geometry.dotXs[0],
    geometry.dotXs[5] - geometry.dotXs[0],
    geometry.dot.width,
  ];
  expect([listedAs, others, steps.map((mm) => mm.toFixed(2))]).toEqual([
    'WH1202A-YGH-CT',
    [],
    ['0.55', '3.20', '0.45'],
  ]);
  expect(last('glass').glass.palette).toEqual(resolvePanel('WH1202A-YGH-CT').look.lit);
});

test("what a page's key types reaches the app, and only keys that repeat on a keypad repeat", async () => {
  const { session, connect } = await serving();
  const heard = [];
  session.show(() => {
    useInput((key, { repeat }) => void heard.push(repeat ? `${key} again` : key), { allKeys: true });
    return null;
  });
  const { send, last } = await connect();
  for (const repeat of [false, true]) {
    for (const press of [
      { key: '7' },
      { key: 'back', types: 'erase' },
      { key: 'enter', types: ' ' },
      { key: 'up' },
    ]) {
      send({ type: 'key', ...press, repeat });
    }
  }
  send({ type: 'key', key: 'enter', types: 'erace' });
  await eventually(() => last('refusal')?.message).toContain("Did you mean 'erase'?");
  expect(heard).toEqual(['7', 'erase', 'back', ' ', 'enter', 'up', 'erase again', 'up again']);
});
