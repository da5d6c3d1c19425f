"""Makes the site's manual from the Markdown pages and the docstrings, with Sphinx."""
