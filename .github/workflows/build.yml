name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - name: Keep line ends as committed
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - run: java packaging/Installers.java
      - name: Install the package and export a figure
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./target/installers/*.deb
          cd "$RUNNER_TEMP"
          goafem run paper-2d --max-elements 2000 --chart chart.pdf
          test -s chart.pdf
      - uses: actions/upload-artifact@v7
        with:
          name: goafem-studio-${{ runner.os }}
          path: target/installers/
          if-no-files-found: error
