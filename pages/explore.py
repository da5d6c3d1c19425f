from fairviz.ui.explore import show
from fairviz.ui.router import as_page

as_page(show)
