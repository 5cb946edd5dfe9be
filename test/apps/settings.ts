// Settings typed by zod, in layers: defaults, a file, the environment and flags.
import {
  dig,
  get,
  merge,
  mergeAll,
  mergeWith,
  override,
  set,
  union,
  update,
  type Overrides,
} from 'digwell';
import { z } from 'zod';

const Server = z.object({ host: z.string(), port: z.number().int() });
const Log = z.object({ level: z.enum(['debug', 'info', 'warn']), redact: z.array(z.string()) });

export const Settings = z.object({
  server: Server,
  log: Log,
  tls: z.object({ cert: z.string(), key: z.string() }).optional(),
  cache: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('memory'), entries: z.number() }),
    z.object({ kind: z.literal('redis'), url: z.string() }),
  ]),
  features: z.record(z.string(), z.boolean()),
  timeout: z.number().nullable(),
});
export type Settings = z.infer<typeof Settings>;

const SettingsFile = z
  .object({ server: Server.partial(), log: Log.partial(), features: Settings.shape.features })
  .partial();
type SettingsFile = z.infer<typeof SettingsFile>;

export const defaults: Settings = {
  server: { host: 'localhost', port: 3000 },
  log: { level: 'info', redact: ['password'] },
  cache: { kind: 'memory', entries: 100 },
  features: { search: true },
  timeout: 30,
};

export const parseFile = (text: string): SettingsFile => SettingsFile.parse(JSON.parse(text));

export function load(text: string, env: Record<string, string | undefined>): Settings {
  const isCI = env.CI === 'true';
  return override(
    defaults,
    parseFile(text),
    isCI && { log: { level: 'warn' }, timeout: null },
    env.PORT ? { server: { port: Number(env.PORT) } } : undefined,
  );
}

export const withLayers = (...layers: Overrides<Settings>[]): Settings =>
  override(defaults, ...layers);

export const withTls = (settings: Settings, cert: string, key: string): Settings =>
  override(settings, { tls: { cert, key }, server: { port: 443 } });

export const withRedis = (settings: Settings, url: string): Settings =>
  set(settings, 'cache', { kind: 'redis', url });

export const fromFiles = (files: SettingsFile[]): Settings => merge(defaults, ...files);

export const verboseIf = (settings: Settings, verbose: boolean): Settings =>
  merge(settings, verbose && { log: { level: 'debug' } });

export const keepingRedactions = (files: SettingsFile[]): Settings =>
  mergeAll([defaults, ...files], { log: { redact: union } });

export const onHighestPort = (settings: Settings, file: SettingsFile): Settings =>
  mergeWith(settings, file, { server: { port: (left, right) => Math.max(left, right) } });

export const redactions = (settings: Settings, ...more: string[]): string[] => {
  const { redact } = merge(settings.log, { redact: [] });
  redact.push(...more);
  return redact;
};

export const rotateCert = (settings: Settings, cert: string): Settings =>
  set(settings, 'tls.cert', cert, { ifMissing: 'skip' });

export const toggle = (settings: Settings, feature: string): Settings =>
  update(settings, ['features', feature], (on) => !on);

export const isOn = (settings: Settings, feature: string): boolean =>
  get(settings, ['features', feature], false);

export const cacheUrl = (settings: Settings): string | undefined => dig(settings, 'cache', 'url');

export function configure<Schema extends z.ZodObject>(
  schema: Schema,
  base: z.infer<Schema>,
  ...layers: Overrides<z.infer<Schema>>[]
): z.infer<Schema> {
  return schema.parse(override(base, ...layers));
}
