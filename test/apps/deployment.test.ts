import { PathError } from 'digwell';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import type { Container } from 'kubernetes-types/core/v1.js';
import { describe, expect, it } from 'vitest';
import * as edits from './deployment.js';

function deploymentOf(...containers: Container[]): Deployment {
  return {
    metadata: { name: 'web', resourceVersion: '7' },
    spec: {
      replicas: 2,
      selector: { matchLabels: { app: 'web' } },
      template: { spec: { initContainers: [{ name: 'init', image: 'init:1' }], containers } },
    },
    status: { conditions: [{ type: 'Available', status: 'True' }] },
  };
}

const api: Container = { name: 'api', image: 'api:1', env: [{ name: 'MODE', value: 'dev' }] };
const proxy: Container = { name: 'proxy', image: 'proxy:1', readinessProbe: { periodSeconds: 5 } };
const web = deploymentOf(api, proxy);

describe('a Kubernetes Deployment', () => {
  it('is read below optional parents', () => {
    expect([web, {}].map(edits.replicasOf)).toEqual([2, 1]);
    expect([web, {}].map(edits.isAvailable)).toEqual([true, false]);
    expect([web, deploymentOf(api)].map(edits.hasProbe)).toEqual([true, false]);
    expect(edits.imagesOf(web)).toEqual(['init:1', 'api:1', 'proxy:1']);
    expect(() => edits.containerOf(web, 'db')).toThrow(PathError);
  });

  it('is scaled and paused only if it has a spec', () => {
    expect(edits.double(edits.scale(web, 3)).spec).toEqual({ ...web.spec, replicas: 6 });
    expect(edits.double({})).toEqual({});
    expect(() => edits.scale({}, 3)).toThrow(PathError);

    const own = deploymentOf(api);
    edits.pause(own);
    expect(own.spec?.paused).toBe(true);
    expect(() => edits.pause({})).toThrow(PathError);
  });

  it('has its containers edited', () => {
    const next = edits.limitMemory(edits.setImage(web, 'api', 'api:2'), '1Gi');
    const resources = { limits: { memory: '1Gi' } };
    expect(next).toEqual(
      deploymentOf({ ...api, image: 'api:2', resources }, { ...proxy, resources }),
    );
    expect(edits.addSidecar(deploymentOf(api), proxy)).toEqual(web);
  });

  it('gains and loses variables', () => {
    const env = [{ name: 'TZ', value: 'UTC' }];
    expect(edits.dropEnv(edits.addEnv(web, ...env), 'MODE')).toEqual(
      deploymentOf({ ...api, env }, { ...proxy, env }),
    );
  });

  it('is restarted by an annotation with dots in its name', () => {
    expect(edits.restart(web, 'noon').spec?.template.metadata).toEqual({
      annotations: { 'kubectl.kubernetes.io/restartedAt': 'noon' },
    });
  });

  it('is patched by container and variable name', () => {
    const env = [
      { name: 'MODE', value: 'live' },
      { name: 'TZ', value: 'UTC' },
    ];
    const patched = edits.applyPatch(web, deploymentOf({ name: 'api', env }));
    expect(edits.containerOf(patched, 'api')).toEqual({ ...api, env });
    expect(edits.containerOf(patched, 'proxy')).toBe(proxy);
  });

  it('passes through helpers for any resource', () => {
    const moved = edits.inNamespace(edits.withoutStatus(edits.withoutVersion(web)), 'shop');
    expect(edits.annotate(edits.label(moved, 'tier', 'front'), { owner: 'ada' })).toStrictEqual({
      metadata: {
        name: 'web',
        namespace: 'shop',
        labels: { tier: 'front' },
        annotations: { owner: 'ada' },
      },
      spec: web.spec,
    });
    expect(edits.namesOf([web, {}])).toEqual(['web']);
  });
});
