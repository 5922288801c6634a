name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    container:
      # .ci/install takes Debian's packages; Ubuntu has Chromium only as a snap.
      image: debian:12
      # The tests' Slurm starts only where the host's name means loopback. The init process reaps ended children.
      options: --hostname localhost --init
    steps:
      - name: Install what the checkout and .NET need
        run: apt-get update -qq && apt-get install -qq --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v5
        with:
          # .ci/release builds the last release from the history.
          fetch-depth: 0
      - name: Let git work in a checkout that the runner's account owns
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: .ci/run
