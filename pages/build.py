from fairviz.ui.building.page import show
from fairviz.ui.router import as_page

as_page(show)
