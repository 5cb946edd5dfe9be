import type { UserConfig } from 'vite';
import { describe, expect, it } from 'vitest';
import * as app from './vite-config.js';

const { preset } = app;
const project: UserConfig = {
  plugins: [{ name: 'project' }],
  build: { outDir: 'site' },
  optimizeDeps: { include: ['react', 'zod'] },
};

describe('a Vite config', () => {
  it('is patched for a mode', () => {
    expect(app.forMode('test')).toEqual({
      ...preset,
      mode: 'test',
      server: { port: 5173, strictPort: true },
    });
    expect(app.forMode('production').build).toEqual({ outDir: 'dist', sourcemap: 'hidden' });
  });

  it('is merged with that of a project', () => {
    const merged = { ...preset, ...project, build: { outDir: 'site', sourcemap: true } };
    expect(app.extend(project)).toEqual(merged);
    expect(app.combine([preset, project])).toEqual(merged);

    const plugins = [{ name: 'preset' }, { name: 'project' }];
    expect(app.extendByRule(project)).toEqual({ ...merged, plugins });
    expect(app.extendLists(project)).toEqual({
      ...merged,
      plugins,
      optimizeDeps: { include: ['react', 'react', 'zod'] },
    });
  });

  it('is read with defaults', () => {
    expect([app.onNextPort({}), {}].map(app.portOf)).toEqual([5174, 5173]);
    expect([project, {}].map(app.outDirOf)).toEqual(['site', 'dist']);
  });

  it('gains the sections that a write needs', () => {
    const proxied = app.withProxy({}, '/api', 'https://example.com');
    expect([proxied, preset].map((config) => app.isProxied(config, '/api'))).toEqual([true, false]);
    expect(app.excluding(app.withVersion(proxied, '1.0'), 'zod')).toEqual({
      server: { proxy: { '/api': { target: 'https://example.com', changeOrigin: true } } },
      define: { __VERSION__: '"1.0"' },
      optimizeDeps: { exclude: ['zod'] },
    });

    const own: UserConfig = {};
    app.keepNames(own);
    expect(own).toEqual({ build: { minify: false } });
  });

  it('gains a plugin and loses an option', () => {
    const next = app.withoutSourcemap(app.withFirstPlugin(preset, { name: 'first' }));
    expect(next.plugins).toEqual([{ name: 'first' }, { name: 'preset' }]);
    expect(next.build).toStrictEqual({ outDir: 'dist' });
  });
});
