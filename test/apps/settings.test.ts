import { describe, expect, it } from 'vitest';
import * as app from './settings.js';

const { defaults, Settings } = app;
const file = '{ "server": { "port": 8080 }, "log": { "redact": ["token"] } }';

describe('settings in layers', () => {
  it('takes the file over the defaults, and the environment over the file', () => {
    expect(app.load(file, {})).toEqual({
      ...defaults,
      server: { host: 'localhost', port: 8080 },
      log: { level: 'info', redact: ['token'] },
    });
    expect(app.load(file, { CI: 'true', PORT: '9' })).toEqual({
      ...defaults,
      server: { host: 'localhost', port: 9 },
      log: { level: 'warn', redact: ['token'] },
      timeout: null,
    });
  });

  it('takes any number of layers', () => {
    expect(app.withLayers()).toEqual(defaults);
    expect(app.fromFiles([])).toEqual(defaults);
    expect(app.withLayers({ server: { port: 1 } }, { server: { host: 'a' } }).server).toEqual({
      host: 'a',
      port: 1,
    });
    expect(app.fromFiles([{ features: { beta: true } }, {}]).features).toEqual({
      search: true,
      beta: true,
    });
  });

  it('passes over a layer that is switched off', () => {
    expect(app.verboseIf(defaults, false).log.level).toBe('info');
    expect(app.verboseIf(defaults, true).log.level).toBe('debug');
  });

  it('settles conflicts by rule', () => {
    expect(app.keepingRedactions([app.parseFile(file)]).log.redact).toEqual(['password', 'token']);
    expect(app.onHighestPort(defaults, { server: { port: 80 } }).server.port).toBe(3000);
    expect(app.redactions(defaults, 'pin')).toEqual(['pin']);
  });

  it('still fits the schema after each edit', () => {
    const secure = app.rotateCert(app.withTls(defaults, 'old.pem', 'key.pem'), 'new.pem');
    expect(Settings.parse(secure).tls).toEqual({ cert: 'new.pem', key: 'key.pem' });
    expect(app.rotateCert(defaults, 'new.pem')).toBe(defaults);
    expect(app.cacheUrl(Settings.parse(app.withRedis(defaults, 'redis://a')))).toBe('redis://a');
    expect(app.cacheUrl(defaults)).toBeUndefined();
  });

  it('toggles a feature that was never named', () => {
    expect(app.isOn(defaults, 'beta')).toBe(false);
    expect(app.isOn(app.toggle(defaults, 'beta'), 'beta')).toBe(true);
  });

  it('is configured through any schema', () => {
    expect(app.configure(Settings, defaults, { timeout: 5 })).toEqual({ ...defaults, timeout: 5 });
    expect(() => app.configure(Settings, defaults, { server: { port: 0.5 } })).toThrow(/int/);
  });
});
