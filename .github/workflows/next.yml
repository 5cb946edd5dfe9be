# Gives warning of a compiler change that breaks our types, while it can still be reported.
name: TypeScript next

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      TSC: build/next/node_modules/typescript/bin/tsc
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --no-audit --no-fund
      - id: install
        run: |
          npm run install:in build/next typescript@next
          node "$TSC" --version
      # scripts/limits.ts has the operating system limit each compiler's memory and time.
      - run: npm run test:matrix -- --ts "$TSC"
      - if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: npm run test:releases -- --ts "$TSC"
