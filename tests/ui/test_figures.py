"""The figures that pages send to the browser, and the partial Plotly that draws them."""

import json
import re

import numpy as np
import plotly.graph_objects as go
import pytest

from fairviz.charts.for_browser import TRACE_TYPES, figure_data
from fairviz.player.assets import plotly_script


def test_our_plotly_has_every_type_that_a_page_may_draw_and_its_licence():
    script = plotly_script()
    types = set(re.findall(r'moduleType:"trace",name:"(\w+)"', script))
    assert types >= TRACE_TYPES
    assert "scatter3d" not in types
    assert "Permission is hereby granted" in script
    assert "</script" not in script  # Exported pages hold it inline.


def test_a_figure_of_any_other_type_is_refused():
    with pytest.raises(ValueError, match="sankey"):
        figure_data(go.Figure([go.Scatter(), go.Sankey()]))


def test_a_figure_travels_as_strict_json_without_a_template():
    figure = {"data": [{"y": np.array([0.5, np.nan])}], "layout": {"height": 90}}
    assert figure_data(figure) == {"data": [{"y": [0.5, None]}], "layout": {"height": 90}}
    written = figure_data(go.Figure(figure).update_layout(template="plotly_dark"))
    assert written["layout"] == {"height": 90}
    json.dumps(written, allow_nan=False)
