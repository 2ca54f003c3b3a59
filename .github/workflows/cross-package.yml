# The cross-package tests of qedjs, as a reusable workflow. The repository's package.json needs a
# script `ci` that starts `qed ci`. See docs/cross-package-testing.md in qedjs.
name: Cross-package tests

on:
  workflow_call:
    inputs:
      node-version:
        description: The version of Node
        type: string
        default: '20'
      qedjs-url:
        description: The git URL of qedjs, if it was not installed from one
        type: string
        default: ''

permissions:
  contents: read

jobs:
  # `verify` fails on purpose while an override is present, so it is a check of its own.
  ci:
    name: ${{ matrix.command }}
    strategy:
      fail-fast: false
      matrix:
        command: [test, verify]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # The author's commit has the overrides in its message; GitHub's merge commit does not.
          ref: ${{ github.event.pull_request.head.sha }}
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ inputs.node-version }}
          package-manager-cache: false
      - run: npm run -s ci -- ${{ matrix.command }} --logs output/ci
        env:
          CI_QEDJS_URL: ${{ inputs.qedjs-url }}
          CI_MERGE_REQUEST_DIFF_BASE_SHA: ${{ github.event.pull_request.base.sha }}
          CI_COMMIT_BEFORE_SHA: ${{ github.event.before }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && matrix.command == 'test' }}
        with:
          name: cross-package-logs
          path: output/ci
          if-no-files-found: ignore
