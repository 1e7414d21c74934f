# Publishes the site. It needs one setting: Settings > Pages > Source: GitHub Actions.
name: Publish the site

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci
      # Not base_url, which says http:// for a custom domain that does not enforce HTTPS.
      - run: npm run deploy -- "$ADDRESS"
        env:
          ADDRESS: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/deploy

  # A job of its own, so that no package's code runs with the right to publish.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.publish.outputs.page_url }}install.html
    steps:
      - id: publish
        uses: actions/deploy-pages@v5
