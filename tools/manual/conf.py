"""Sphinx's settings. Paths are relative to this file."""

from typing import Any

from pygments.lexers.special import TextLexer
from sphinx.application import Sphinx

project = "fairviz"
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinxarg.ext"]
exclude_patterns = ["files/**/*.md", "files/**/*.rst"]

myst_heading_anchors = 4
# Smart quotes would turn the two hyphens of a flag into a dash.
smartquotes = False
default_role = "literal"
autodoc_member_order = "bysource"
autodoc_typehints = "description"
autodoc_typehints_description_target = "documented"
python_use_unqualified_type_names = True
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = "fairviz manual"
html_logo = "../../fairviz/ui/static/logo.svg"
html_favicon = "../../fairviz/ui/static/icon.svg"
html_static_path = [
    "static",
    "../../web/shared/tokens.css",
    "../../node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js",
]
html_css_files = ["tokens.css", "manual.css"]
templates_path = ["templates"]
html_sidebars = {
    "**": [
        "site-links.html",
        "sidebar/search.html",
        "sidebar/scroll-start.html",
        "sidebar/navigation.html",
        "sidebar/scroll-end.html",
    ]
}
html_copy_source = False
html_show_copyright = False
html_use_index = False

# The tokens change with the device's theme, so both of Furo's themes name the same ones.
_COLOURS = {
    "color-brand-primary": "var(--accent)",
    "color-brand-content": "var(--accent)",
    "color-brand-visited": "var(--accent)",
    "color-foreground-primary": "var(--text)",
    "color-foreground-secondary": "var(--muted)",
    "color-foreground-muted": "var(--muted)",
    "color-background-border": "var(--line)",
    "color-background-hover": "var(--tint)",
    "color-api-name": "var(--accent)",
    "color-api-pre-name": "var(--muted)",
    "color-highlight-on-target": "var(--tint)",
    "color-highlighted-background": "var(--warn-tint)",
}
html_theme_options = {
    "top_of_page_buttons": [],
    **{
        f"{theme}_css_variables": {
            **_COLOURS,
            "color-background-primary": f"var(--{theme}-bg)",
            "color-background-secondary": f"var(--{theme}-panel)",
        }
        for theme in ("light", "dark")
    },
}


def _finish_page(app: Sphinx, page: str, template: str, context: dict[str, Any], _: Any) -> None:
    if page == "reference":
        # Sphinx leaves the dash after a parameter's name to the smart quotes.
        context["body"] = context["body"].replace(" -- ", " – ")
    # Mermaid is large, so only a page with a diagram gets it.
    if "highlight-mermaid" in context.get("body", ""):
        app.add_js_file("mermaid.tiny.js", loading_method="defer")
        app.add_js_file("diagrams.js", loading_method="defer")


def setup(app: Sphinx) -> None:
    for language in ("csv", "mermaid"):
        app.add_lexer(language, TextLexer)
    app.connect("html-page-context", _finish_page)
