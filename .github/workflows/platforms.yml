# Runs the shipped binaries on the systems that .ci/run can only emulate or inspect.
# This workflow has not been run yet.
name: platforms

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel, windows-2025, windows-11-arm]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm run check platforms host
      # This builds from source, with Xcode or MSVC.
      - run: npm test

  alpine:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      # Not a container job, because those cannot run JavaScript actions on Alpine for arm64.
      - run: >
          docker run --rm -v "$PWD:/package" -w /package node:${{ matrix.node }}-alpine
          sh -c 'npm ci && npm run check platforms host'
