# "Releasing" in CONTRIBUTING.md lists what must be set once before this can run.
name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

concurrency: release

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: read
      id-token: write # signs the provenance, and identifies a trusted publisher to npm
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1 or later, which this Node has.
          node-version: 24
          package-manager-cache: false
      - name: Compare package.json with the tag and the repository
        run: |
          expect() {
            [ "$(npm pkg get "$1" | tr -d '"')" = "$2" ] && return
            echo "::error file=package.json::$1 must be $2"
            return 1
          }
          expect version "${GITHUB_REF_NAME#v}"
          expect repository.url "git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm ci --no-audit --no-fund
      - run: npm run build
      - name: Publish
        # npm knows this workflow as the package's trusted publisher, so there is no token. The first
        # version is already there, since only a package that exists can have a trusted publisher.
        # The check job has run the tests, so no script needs to run again.
        run: |
          release="digwell@${GITHUB_REF_NAME#v}"
          if [ -n "$(npm view "$release" version 2>/dev/null)" ]; then
            echo "::notice::$release is already on npm."
          else
            npm publish --provenance --access public --ignore-scripts
          fi

  build-playground:
    needs: check
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --no-audit --no-fund
      - run: npm run playground:build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: playground/build

  deploy-playground:
    needs: [publish, build-playground]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
