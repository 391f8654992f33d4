# Builds the installers of all three systems. A tag such as v0.1.0 also drafts a release with them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install the JDK
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends openjdk-17-jdk maven binutils git
      - uses: actions/checkout@v4
      - name: Build
        run: ./mvnw --batch-mode --no-transfer-progress -Pinstallers verify
      - name: Check the tag against the version
        if: github.ref_type == 'tag'
        run: test "$(installers/target/Corridor/corridor --version)" = "Corridor ${GITHUB_REF_NAME#v}"
      - name: Install and use
        run: |
          git config --global --add safe.directory "$PWD/.git"
          installers/prove
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: proof
          path: installers/target/proof
      - uses: actions/upload-artifact@v4
        with:
          name: installers-linux
          if-no-files-found: error
          path: |
            installers/target/corridor[-_]*
            installers/target/THIRD-PARTY-NOTICES.txt

  windows-and-macos:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Build and install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          ./mvnw.cmd --batch-mode --no-transfer-progress -DskipTests -Pinstallers package
          if ($LASTEXITCODE) { exit $LASTEXITCODE }
          $msi = (Get-Item installers/target/*.msi).FullName
          Start-Process msiexec -Wait -ArgumentList "/i `"$msi`" /qn"
          & "$env:ProgramFiles/Corridor/app/corridor.cmd" --version
      - name: Build and mount on macOS
        if: runner.os == 'macOS'
        run: |
          ./mvnw --batch-mode --no-transfer-progress -DskipTests -Pinstallers package
          hdiutil attach installers/target/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          "$RUNNER_TEMP/image/Corridor.app/Contents/app/corridor" --version
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          if-no-files-found: error
          path: installers/target/corridor-*

  draft:
    if: github.ref_type == 'tag'
    needs: [linux, windows-and-macos]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: installers-*
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum -- corridor* THIRD-PARTY-NOTICES.txt > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes ./*
