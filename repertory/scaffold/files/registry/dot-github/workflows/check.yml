# Checks every pull request, including those from forks. It has read-only access and no secrets.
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
  REPERTORY_SOURCE: @source@
  REGISTRY: .

jobs:
  check:
    name: Check the records
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          fetch-depth: 0 # The checks of changes and the dates of records need the whole git history.
          persist-credentials: false
      - uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: "3.11"
      - name: Install Repertory
        run: pip install "$REPERTORY_SOURCE"
      - name: Check the records
        env:
          BASE: origin/${{ github.base_ref }}
        run: repertory -C "$REGISTRY" validate --base "$BASE" --format github
      - name: Build a preview
        run: repertory -C "$REGISTRY" build --out "$RUNNER_TEMP/site" --base-url http://localhost:8000/
      - uses: actions/upload-artifact@b7c566a772e6b6bfb58ed0dc250532a479d7789f # v6
        with:
          name: preview
          path: ${{ runner.temp }}/site
          retention-days: 14
          if-no-files-found: error
