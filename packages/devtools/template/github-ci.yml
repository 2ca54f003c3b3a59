name: CI

on:
  pull_request:
  push:
    branches: [main, dev]

permissions:
  contents: read

jobs:
  cross-package:
    uses: ./.github/workflows/cross-package.yml
