name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.15"]
    env:
      # Ubuntu's chromium package is only a stub for a snap; the runner comes with Chrome.
      FAIRVIZ_CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: requirements.lock
      - name: Install nginx, LaTeX and fonts
        run: |
          sudo apt-get update -qq
          xargs sudo apt-get install -y -qq --no-install-recommends <.ci/packages.txt
      - run: make lint
      - run: make test
      - run: make tours
      - name: make run, in an environment without the checks
        run: |
          make run VENV="$RUNNER_TEMP/venv" ARGS="--headless --port 8501" &
          curl --fail --silent --show-error --retry 60 --retry-delay 5 --retry-all-errors \
            http://localhost:8501/_stcore/health
