name: CI

on: [push, pull_request]

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, whose packages .ci/run installs.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
