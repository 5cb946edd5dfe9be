// A GraphQL reply, typed as a code generator types it, and the cache updates of a client.
import {
  concat,
  deep,
  dig,
  digAll,
  digEntries,
  digOrThrow,
  each,
  get,
  has,
  mergeWith,
  remove,
  set,
  update,
} from 'digwell';

type Maybe<Value> = Value | null;

export interface Connection<Node> {
  edges?: Maybe<Maybe<{ cursor: string; node?: Maybe<Node> }>[]>;
  pageInfo: { hasNextPage: boolean; endCursor?: Maybe<string> };
}

type Actor =
  | { __typename: 'User'; login: string; email?: Maybe<string> }
  | { __typename: 'Bot'; login: string };

export interface Issue {
  id: string;
  title: string;
  state: 'OPEN' | 'CLOSED';
  author?: Maybe<Actor>;
  labels?: Maybe<Connection<{ name: string }>>;
}

export interface IssuesQuery {
  repository?: Maybe<{ name: string; stargazerCount: number; issues: Connection<Issue> }>;
}

const EDGES = ['repository', 'issues', 'edges'] as const;

export const nameOf = (reply: IssuesQuery): string => digOrThrow(reply, 'repository', 'name');

export const starsOf = (reply: IssuesQuery): number => get(reply, 'repository.stargazerCount', 0);

export const cursorOf = (reply: IssuesQuery): Maybe<string> =>
  get(reply, 'repository.issues.pageInfo.endCursor', null);

export const titlesOf = (reply: IssuesQuery): string[] =>
  digAll(reply, ...EDGES, each, 'node', 'title');

export const emailsOf = (reply: IssuesQuery): Maybe<string>[] =>
  digAll(reply, ...EDGES, each, 'node', 'author', 'email');

export const loginsOf = (reply: IssuesQuery): string[] => digAll(reply, deep, 'login');

export const labelsOf = (issue: Issue): string[] =>
  digAll(issue, 'labels', 'edges', each, 'node', 'name');

export const issueOf = (reply: IssuesQuery, id: string): Maybe<Issue> | undefined =>
  dig(reply, ...EDGES, (edge) => edge?.node?.id === id, 'node');

export const hasOpenIssue = (reply: IssuesQuery): boolean =>
  has(reply, ...EDGES, (edge) => edge?.node?.state === 'OPEN');

export const positionsOf = (reply: IssuesQuery): [string, number][] =>
  digEntries(reply, ...EDGES, each, 'node', 'id').map(([keys, id]) => [id, keys[3]]);

export const star = (reply: IssuesQuery): IssuesQuery =>
  update(reply, 'repository.stargazerCount', (count) => count + 1, { ifMissing: 'skip' });

export const close = (reply: IssuesQuery, id: string): IssuesQuery =>
  set(reply, [...EDGES, (edge) => edge?.node?.id === id, 'node', 'state'], 'CLOSED', {
    ifMissing: 'skip',
  });

export const trimTitles = (reply: IssuesQuery): IssuesQuery =>
  update(reply, 'repository.issues.edges[*].node.title', (title) => title.trim(), {
    ifMissing: 'skip',
  });

export const withoutEmptyEdges = (reply: IssuesQuery): IssuesQuery =>
  remove(reply, ['repository', 'issues', 'edges', (edge) => !edge?.node]);

export const withNextPage = (reply: IssuesQuery, next: IssuesQuery): IssuesQuery =>
  mergeWith(reply, next, { repository: { issues: { edges: concat } } });

export const nodesOf = <Node>(connection: Maybe<Connection<Node>> | undefined): Node[] =>
  digAll(connection, 'edges', each, 'node').filter((node) => node !== null);

export const hasMore = <Node>(connection: Connection<Node>): boolean =>
  get(connection, 'pageInfo.hasNextPage');

export const evict = <Node extends { id: string }>(
  connection: Connection<Node>,
  id: string,
): Connection<Node> => remove(connection, ['edges', (edge) => edge?.node?.id === id]);

export const joinPages = <Node>(
  left: Connection<Node>,
  right: Connection<Node>,
): Connection<Node> => mergeWith(left, right, { edges: concat });
