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
    uses: ./.github/workflows/cross-package.yml

  everything:
    runs-on: ubuntu-latest
    container: node:20
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          fetch-depth: 0
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: npm run -s ci -- exec -- bash .ci/run
        env:
          CI_MERGE_REQUEST_DIFF_BASE_SHA: ${{ github.event.pull_request.base.sha }}
          CI_COMMIT_BEFORE_SHA: ${{ github.event.before }}
