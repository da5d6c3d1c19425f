"""Writes the static site, which any file host can serve. web/published/ runs its pages."""
