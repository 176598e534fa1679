# Publishes the site on GitHub Pages. First, under Settings > Pages, set Source to "GitHub Actions".
# If the build finds an error, nothing is deployed and the last good site stays up.
name: Publish

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: publish
  cancel-in-progress: false

env:
  # Where pip finds Repertory, and the registry's folder in this repository. Both must match check.yml.
  REPERTORY_SOURCE: .
  REGISTRY: .

jobs:
  build:
    name: Build the site
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read # to check out the records
      pages: read # to learn the site's address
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
      - id: pages
        uses: actions/configure-pages@983d7736d9b0ae728b81ab479565c72886d7745b # v5.0.0
      - name: Build the site
        env:
          SITE_ADDRESS: ${{ steps.pages.outputs.base_url }}
        run: repertory -C "$REGISTRY" build --out "$RUNNER_TEMP/site" --base-url "$SITE_ADDRESS"
      - uses: actions/upload-pages-artifact@7b1f4a764d45c48632c6b24a0339c27f5614fb0b # v4
        with:
          path: ${{ runner.temp }}/site

  deploy:
    name: Deploy the site
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write # to deploy
      id-token: write # to show that the deployment comes from this workflow
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@d6db90164ac5ed86f2b6aed7e0febac5b3c0c03e # v4.0.5
