// Starts WebKitGTK on a screen of its own, and sends it WebDriver commands.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { browserPath } from '../../scripts/browsers.js';

const START_TIMEOUT = 30_000;
const COMMAND_TIMEOUT = 60_000;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(url, method, body) {
  const signal = AbortSignal.timeout(COMMAND_TIMEOUT);
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok)
    throw Object.assign(new Error(`WebDriver: ${value.error}: ${value.message}`), { code: value.error });
  return value;
}

export async function launchWebKit({ isComposited }) {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const processes = [];
  function close() {
    process.off('exit', close);
    // The browser ends with its screen.
    for (const child of processes) child.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', close);

  const screen = spawn(browserPath('xvfb'), ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  processes.push(screen);
  const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(START_TIMEOUT) });

  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: 'x11',
    XDG_CACHE_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    ...(!isComposited && { WEBKIT_DISABLE_COMPOSITING_MODE: '1' }),
    // Without these it waits for desktop services.
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
  };
  processes.push(spawn(browserPath('webkit'), ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' }));
  const origin = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + START_TIMEOUT;
  while (!(await request(`${origin}/status`, 'GET').catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`WebKitWebDriver did not answer within ${START_TIMEOUT} ms.`);
    await wait(50);
  }

  const { sessionId } = await request(`${origin}/session`, 'POST', {
    capabilities: { alwaysMatch: { pageLoadStrategy: 'none', unhandledPromptBehavior: 'dismiss' } },
  });
  // A session takes one command at a time.
  let last = Promise.resolve();
  function send(method, path, body = method === 'POST' ? {} : undefined) {
    const sent = last.then(() => request(`${origin}/session/${sessionId}${path}`, method, body));
    last = sent.catch(() => {});
    return sent;
  }
  return { send, close: () => send('DELETE', '').then(close, close) };
}
