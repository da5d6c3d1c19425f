# Publishes the site, with the manual, to GitHub Pages. docs/site.md says how to turn that on.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  write:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: requirements.lock
      - id: pages
        uses: actions/configure-pages@v6
      - name: make site
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
          DASHBOARD_URL: ${{ vars.DASHBOARD_URL }}
        run: make site ARGS="--url '$SITE_URL' --dashboard '$DASHBOARD_URL'"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  publish:
    needs: write
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
