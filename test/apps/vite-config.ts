// A shared Vite preset, and the changes that projects make to it.
import {
  append,
  concat,
  dig,
  get,
  has,
  merge,
  mergeAll,
  mergeWith,
  override,
  prepend,
  remove,
  set,
  setInPlace,
  union,
  update,
} from 'digwell';
import type { Plugin, UserConfig } from 'vite';

export const preset: UserConfig = {
  plugins: [{ name: 'preset' }],
  server: { port: 5173 },
  build: { outDir: 'dist', sourcemap: true },
  optimizeDeps: { include: ['react'] },
};

export const forMode = (mode: string): UserConfig =>
  override(
    preset,
    { mode, server: { strictPort: true } },
    mode === 'production' && { build: { sourcemap: 'hidden' }, logLevel: 'warn' },
  );

export const extend = (project: UserConfig): UserConfig => merge(preset, project);

export const extendLists = (project: UserConfig): UserConfig => mergeWith(preset, project, concat);

export const extendByRule = (project: UserConfig): UserConfig =>
  mergeWith(preset, project, { plugins: concat, optimizeDeps: { include: union } });

export const combine = (configs: UserConfig[]): UserConfig => mergeAll(configs);

export const portOf = (config: UserConfig): number => get(config, 'server.port', 5173);

export const outDirOf = (config: UserConfig): string => dig(config, 'build', 'outDir') ?? 'dist';

export const isProxied = (config: UserConfig, route: string): boolean =>
  has(config, 'server', 'proxy', route);

export const withProxy = (config: UserConfig, route: string, target: string): UserConfig =>
  set(config, ['server', 'proxy', route], { target, changeOrigin: true });

export const withVersion = (config: UserConfig, version: string): UserConfig =>
  set(config, 'define.__VERSION__', JSON.stringify(version));

export const onNextPort = (config: UserConfig): UserConfig =>
  update(config, 'server.port', (port = 5173) => port + 1);

export const withFirstPlugin = (config: UserConfig, plugin: Plugin): UserConfig =>
  prepend(config, 'plugins', plugin);

export const excluding = (config: UserConfig, name: string): UserConfig =>
  append(config, 'optimizeDeps.exclude', name);

export const withoutSourcemap = (config: UserConfig): UserConfig =>
  remove(config, 'build.sourcemap');

/** For a plugin's `config` hook, which may change its argument. */
export function keepNames(config: UserConfig): void {
  setInPlace(config, 'build.minify', false);
}
