name: CI

on:
  push:
    branches: ['**']
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          # `test:releases` takes the tests of each release from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          # The oldest that digwell supports. The package tests bring their own newer ones.
          node-version: 20
      - uses: mamba-org/setup-micromamba@v3
      - run: .ci/run
