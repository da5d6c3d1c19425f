from fairviz.ui.router import route

route()
