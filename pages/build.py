from fairviz.ui.build.page import show
from fairviz.ui.router import as_page

as_page(show)
