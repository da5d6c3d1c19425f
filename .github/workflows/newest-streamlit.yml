# requirements.txt holds Streamlit to one minor version. This says whether the newest would do.
name: Newest Streamlit

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  newest:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      FAIRVIZ_CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install nginx, LaTeX and fonts
        run: |
          sudo apt-get update -qq
          xargs sudo apt-get install -y -qq --no-install-recommends <.ci/packages.txt
      - name: Install the locked packages, then the newest Streamlit over them
        run: |
          make .venv/dev.stamp
          .venv/bin/pip install --upgrade streamlit
          .venv/bin/streamlit version | tee -a "$GITHUB_STEP_SUMMARY"
      - run: make test
      - run: make tours
