# Checks every pull request, including those from forks. It has read-only access and no secrets.
# For a first-time contributor, it waits until a maintainer approves the run.
name: Check

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: check-${{ github.ref }}
  cancel-in-progress: true

env:
  # Where pip finds Repertory, and the registry's folder in this repository. Both must match publish.yml.
  REPERTORY_SOURCE: .
  REGISTRY: .
  # Set this to the published site's address if git's history is ever rewritten. The site knows the lost keys.
  SITE_ADDRESS: ""

jobs:
  check:
    name: Check the records
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # The checks of changes and the dates of records need the whole git history.
          persist-credentials: false
      - uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version-file: .github/.python-version
      - name: Install Repertory
        run: pip install "$REPERTORY_SOURCE" --constraint .github/requirements.txt
      - name: Check the records
        env:
          BASE: origin/${{ github.base_ref }}
        run: >-
          repertory -C "$REGISTRY" validate --base "$BASE" --format github
          ${SITE_ADDRESS:+--previous "$SITE_ADDRESS"}
      - name: Build a preview
        run: >-
          repertory -C "$REGISTRY" build --out "$RUNNER_TEMP/site" --base-url http://localhost:8000/
          ${SITE_ADDRESS:+--previous "$SITE_ADDRESS"}
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: preview
          path: ${{ runner.temp }}/site
          retention-days: 14
          if-no-files-found: error
