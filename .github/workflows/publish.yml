# Publishes the site on GitHub Pages. First, under Settings > Pages, set Source to "GitHub Actions".
# If this workflow ran before that, it failed. Start it again under Actions > Publish > Run workflow.
# If the build finds an error, nothing is deployed and the last good site stays up.
name: Publish

on:
  push:
    branches: [main]
  schedule:
    - cron: "23 0 * * *" # Dates in the records begin and end without a commit. See also resume.yml.
  workflow_dispatch:

permissions: {}

concurrency:
  group: publish
  cancel-in-progress: false

env:
  # Where pip finds Repertory, and the registry's folder in this repository. Both must match check.yml.
  REPERTORY_SOURCE: .
  REGISTRY: .
  # If the site has moved, its former address. It is read only while the new address has no publication.
  FORMER_ADDRESS: ""

jobs:
  build:
    name: Build the site
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read # to check out the records
      pages: read # to learn the site's address
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # The checks of changes and the dates of records need the whole git history.
          persist-credentials: false
      - id: pages
        name: Check that Settings > Pages > Source is "GitHub Actions"
        uses: actions/configure-pages@45bfe0192ca1faeb007ade9deae92b16b8254a0d # v6.0.0
      - uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version-file: .github/.python-version
      - name: Install Repertory
        run: pip install "$REPERTORY_SOURCE" --constraint .github/requirements.txt
      - name: Build the site
        env:
          SITE_ADDRESS: ${{ steps.pages.outputs.base_url }}
        run: >-
          repertory -C "$REGISTRY" build --out "$RUNNER_TEMP/site" --base-url "$SITE_ADDRESS"
          --previous "$SITE_ADDRESS" --previous "$FORMER_ADDRESS"
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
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
        uses: actions/deploy-pages@368f82528645a54fb793d4d04e342629a3f51346 # v5.0.1
