import { PathError } from 'digwell';
import { describe, expect, it } from 'vitest';
import * as app from './graphql-reply.js';

const crash: app.Issue = {
  id: 'i1',
  title: ' Crash ',
  state: 'OPEN',
  author: { __typename: 'User', login: 'ada', email: 'ada@example.com' },
  labels: { edges: [{ cursor: 'l', node: { name: 'bug' } }], pageInfo: { hasNextPage: false } },
};
const bump: app.Issue = {
  id: 'i2',
  title: 'Bump',
  state: 'CLOSED',
  author: { __typename: 'Bot', login: 'bot' },
  labels: null,
};
const first: app.Connection<app.Issue> = {
  edges: [null, { cursor: 'a', node: crash }, { cursor: 'b', node: null }],
  pageInfo: { hasNextPage: true, endCursor: 'b' },
};
const second: app.Connection<app.Issue> = {
  edges: [{ cursor: 'c', node: bump }],
  pageInfo: { hasNextPage: false, endCursor: null },
};

const replyOf = (issues: app.Connection<app.Issue>): app.IssuesQuery => ({
  repository: { name: 'shop', stargazerCount: 4, issues },
});
const reply = replyOf(first);
const denied: app.IssuesQuery = { repository: null };

describe('a GraphQL reply', () => {
  it('is read past null edges, nodes and parents', () => {
    expect(app.nameOf(reply)).toBe('shop');
    expect(() => app.nameOf(denied)).toThrow(PathError);
    expect([reply, denied].map(app.starsOf)).toEqual([4, 0]);
    expect([reply, denied].map(app.cursorOf)).toEqual(['b', null]);
    expect([crash, bump].map(app.labelsOf)).toEqual([['bug'], []]);
    expect(app.issueOf(reply, 'i1')).toBe(crash);
  });

  it('takes in the next page', () => {
    const both = app.withNextPage(reply, replyOf(second));
    expect(app.loginsOf(both)).toEqual(['ada', 'bot']);
    expect(app.emailsOf(both)).toEqual(['ada@example.com']);
    expect(app.cursorOf(both)).toBeNull();
    expect(app.positionsOf(both)).toEqual([
      ['i1', 1],
      ['i2', 3],
    ]);
  });

  it('is updated where the server sent something', () => {
    expect(app.starsOf(app.star(reply))).toBe(5);
    expect(app.star(denied)).toBe(denied);
    expect([reply, app.close(reply, 'i1')].map(app.hasOpenIssue)).toEqual([true, false]);
    expect(app.titlesOf(app.trimTitles(reply))).toEqual(['Crash']);
    expect(app.withoutEmptyEdges(reply).repository?.issues.edges).toEqual([
      { cursor: 'a', node: crash },
    ]);
  });

  it('passes through helpers for any connection', () => {
    const both = app.joinPages(first, second);
    expect(app.nodesOf(both)).toEqual([crash, bump]);
    expect(app.nodesOf(app.evict(both, 'i1'))).toEqual([bump]);
    expect(app.nodesOf(null)).toEqual([]);
    expect([first, both].map(app.hasMore)).toEqual([true, false]);
  });
});
