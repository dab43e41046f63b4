name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    strategy:
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: scripts/test
      - run: scripts/test-install
        if: matrix.java == 17

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-14, windows-2022]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: scripts/package
        shell: bash
      - name: Keep only the portable zip from Linux
        if: runner.os != 'Linux'
        run: rm dist/*.zip
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: vitrine-${{ runner.os }}
          path: dist/
          if-no-files-found: error
