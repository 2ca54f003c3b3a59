# See docs/cross-package-testing.md. The modified packages are found from git.
name: CI

on:
  pull_request:
    branches: [main, dev]
  push:
    branches: [main, dev]

permissions:
  contents: read

jobs:
  cross-package:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # The message comes from git into a variable, and is never part of this script's text.
      - run: CI_COMMIT_MESSAGE="$(git log -1 --format=%B)" npm run -s ci -- pipeline --logs output/ci
        env:
          CI_MERGE_REQUEST_DIFF_BASE_SHA: ${{ github.event.pull_request.base.sha }}
          CI_COMMIT_BEFORE_SHA: ${{ github.event.before }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: logs
          path: output/ci

  everything:
    runs-on: ubuntu-latest
    container: node:20
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE" && bash .ci/run
