name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

jobs:
  # Electron is not fetched here, so the end-to-end tests drive the runner's browser.
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15]
        node: [24]
        include:
          # The oldest Node that we support, which takes the other SQLite driver.
          - { os: ubuntu-24.04, node: 20 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # This installs first, just as it does for a user.
      - run: npm test
      - name: Lint, types and the packed app
        if: runner.os == 'Linux'
        run: npm run lint && npm run typecheck && npm run check:package

  # Each system and processor packages for itself, since npm installs only its own canvas library.
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - name: Fetch Electron
        run: node node_modules/electron/install.js

      - name: Smoke test from the clone (Linux)
        if: runner.os == 'Linux'
        # Ubuntu allows Chromium's sandbox only through this helper, or through a profile such as the deb's.
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          xvfb-run --auto-servernum npm start -- --smoke-test
      - name: Smoke test from the clone
        if: runner.os != 'Linux'
        run: npm start -- --smoke-test

      - name: Build the AppImage and the deb
        if: runner.os == 'Linux'
        run: npm run package -- --linux AppImage deb "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Build the Windows installer
        if: runner.os == 'Windows'
        env:
          WIN_CSC_LINK: ${{ github.ref_type == 'tag' && secrets.WIN_CSC_LINK || '' }}
          WIN_CSC_KEY_PASSWORD: ${{ github.ref_type == 'tag' && secrets.WIN_CSC_KEY_PASSWORD || '' }}
        run: npm run package
      - name: Build the DMG
        if: runner.os == 'macOS'
        env:
          CSC_LINK: ${{ github.ref_type == 'tag' && secrets.CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ github.ref_type == 'tag' && secrets.CSC_KEY_PASSWORD || '' }}
          APPLE_ID: ${{ github.ref_type == 'tag' && secrets.APPLE_ID || '' }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ github.ref_type == 'tag' && secrets.APPLE_APP_SPECIFIC_PASSWORD || '' }}
          APPLE_TEAM_ID: ${{ github.ref_type == 'tag' && secrets.APPLE_TEAM_ID || '' }}
          # Or a pull request's build is not even signed ad hoc. Only a tag gets the certificate.
          CSC_FOR_PULL_REQUEST: 'true'
        # electron-builder would take an empty CSC_LINK for the name of a file.
        run: |
          [[ -n "$CSC_LINK" ]] || unset CSC_LINK
          npm run package

      - name: Install the deb, and smoke test it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes ./release/*.deb
          xvfb-run --auto-servernum dewline --smoke-test
      - name: Install for this user, and smoke test it
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release/*.exe).FullName -ArgumentList '/S', '/currentuser' -Wait
          if (-not (Test-Path 'HKCU:\Software\Classes\.dewline')) { throw 'The file association is missing.' }
          $app = Start-Process "$env:LOCALAPPDATA\Programs\Dewline\Dewline.exe" -ArgumentList '--smoke-test' -NoNewWindow -Wait -PassThru
          exit $app.ExitCode
      - name: Check the app's signature, and smoke test it
        if: runner.os == 'macOS'
        run: |
          app=$(echo release/mac*/Dewline.app)
          codesign --verify --deep --strict "$app"
          "$app/Contents/MacOS/Dewline" --smoke-test

      - uses: actions/upload-artifact@v7
        with:
          name: dewline-${{ runner.os }}-${{ runner.arch }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
          if-no-files-found: error
