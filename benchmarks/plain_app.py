"""The comparison for the player: the same four charts, redrawn by a Streamlit rerun each step."""

import networkx as nx
import plotly.graph_objects as go
import streamlit as st

import fairviz


@st.cache_resource
def prepared() -> tuple[fairviz.Run, go.Figure, go.Figure]:
    result = fairviz.run(fairviz.generate(agents=8, goods=60))
    return result, result.figure("stream"), result.figure("mms")


def envy_figure(graph: "nx.DiGraph[str]") -> go.Figure:
    at = nx.circular_layout(graph)
    xs, ys = (
        [c for a, b in graph.edges for c in (at[a][axis], at[b][axis], None)] for axis in (0, 1)
    )
    nodes = go.Scatter(
        x=[p[0] for p in at.values()],
        y=[p[1] for p in at.values()],
        mode="markers+text",
        text=list(at),
    )
    return go.Figure([go.Scatter(x=xs, y=ys, mode="lines"), nodes])


st.set_page_config(layout="wide")
run, matrix, ratios = prepared()
t = st.session_state["t"] = st.session_state.get("t", 1) + st.button("Next", shortcut="Right")
bars = go.Figure(
    [go.Bar(x=run.stream.names, y=levels, name=name) for name, levels in run.step(t).state.items()]
)
figures = [
    go.Figure(matrix).add_vline(t),
    bars,
    envy_figure(run.envy_graph(t)),
    go.Figure(ratios).add_vline(t),
]
for column, figure in zip(st.columns(2) + st.columns(2), figures, strict=True):
    column.plotly_chart(figure.update_layout(title=f"step {t}", height=340))
