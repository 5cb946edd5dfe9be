// Edits to a Kubernetes Deployment, where nearly every parent is optional.
import {
  append,
  dig,
  digAll,
  digOrThrow,
  each,
  get,
  has,
  matchBy,
  merge,
  mergeWith,
  oneOf,
  override,
  remove,
  set,
  setInPlace,
  update,
} from 'digwell';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import type { Container, EnvVar } from 'kubernetes-types/core/v1.js';
import type { ObjectMeta } from 'kubernetes-types/meta/v1.js';

const POD = ['spec', 'template', 'spec'] as const;

export const replicasOf = (app: Deployment): number => get(app, 'spec.replicas', 1);

export const imagesOf = (app: Deployment): string[] =>
  digAll(app, ...POD, oneOf('initContainers', 'containers'), each, 'image');

export const containerOf = (app: Deployment, name: string): Container =>
  digOrThrow(app, ...POD, 'containers', (container) => container.name === name);

export const isAvailable = (app: Deployment): boolean =>
  dig(app, 'status', 'conditions', ({ type }) => type === 'Available', 'status') === 'True';

export const hasProbe = (app: Deployment): boolean =>
  has(app, ...POD, 'containers', each, 'readinessProbe');

export const scale = (app: Deployment, replicas: number): Deployment =>
  set(app, 'spec.replicas', replicas, { ifMissing: 'throw' });

export const double = (app: Deployment): Deployment =>
  update(app, 'spec.replicas', (replicas) => replicas * 2, { ifMissing: 'skip' });

export function pause(app: Deployment): void {
  setInPlace(app, 'spec.paused', true, { ifMissing: 'throw' });
}

export const setImage = (app: Deployment, name: string, image: string): Deployment =>
  set(app, [...POD, 'containers', (container) => container.name === name, 'image'], image);

export const limitMemory = (app: Deployment, memory: string): Deployment =>
  set(app, 'spec.template.spec.containers[*].resources.limits.memory', memory);

export const addEnv = (app: Deployment, ...env: EnvVar[]): Deployment =>
  append(app, [...POD, 'containers', each, 'env'], ...env);

export const dropEnv = (app: Deployment, name: string): Deployment =>
  remove(app, [...POD, 'containers', each, 'env', (variable) => variable.name === name]);

export const addSidecar = (app: Deployment, sidecar: Container): Deployment =>
  update(app, 'spec.template.spec.containers', (containers) => [...containers, sidecar], {
    ifMissing: 'throw',
  });

export const restart = (app: Deployment, at: string): Deployment =>
  update(
    app,
    'spec.template',
    (template) => set(template, 'metadata.annotations["kubectl.kubernetes.io/restartedAt"]', at),
    { ifMissing: 'throw' },
  );

export const withoutStatus = (app: Deployment): Deployment => remove(app, 'status');

export const inNamespace = (app: Deployment, namespace: string): Deployment =>
  override(app, { metadata: { namespace } });

export const applyPatch = (app: Deployment, patch: Deployment): Deployment =>
  mergeWith(app, patch, {
    spec: { template: { spec: { containers: matchBy('name', { env: matchBy('name') }) } } },
  });

interface Resource {
  metadata?: ObjectMeta;
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a read through one must compile too
export const namesOf = <Kind extends Resource>(resources: Kind[]): string[] =>
  digAll(resources, each, 'metadata', 'name');

export const label = <Kind extends Resource>(resource: Kind, key: string, value: string): Kind =>
  set(resource, ['metadata', 'labels', key], value);

export const annotate = <Kind extends Resource>(
  resource: Kind,
  annotations: Record<string, string>,
): Kind => merge(resource, { metadata: { annotations } });

export const withoutVersion = <Kind extends Resource>(resource: Kind): Kind =>
  remove(resource, 'metadata.resourceVersion');
