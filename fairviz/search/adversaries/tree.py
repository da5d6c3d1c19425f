"""Builds the tree of every line of play against one of the paper's adversaries."""

import networkx as nx

from fairviz.runs.run import replay
from fairviz.search.adversaries.paper import Adversary, Duel

Recipients = tuple[int, ...]


def game_tree(adversary: Adversary, n: int) -> "nx.DiGraph[Recipients]":
    """Returns a node for each line of play, with a `label` and, if it is over, a `ratio`."""
    tree: nx.DiGraph[Recipients] = nx.DiGraph()

    def grow(line: Recipients) -> None:
        duel = Duel(adversary, n, line)
        stream = duel.rules.stream(duel.patterns)
        if duel.ending:
            ratio = replay(stream, line).worst(adversary.measure).ratio
            tree.add_node(line, ratio=ratio, label=duel.ending.case)
            return
        tree.add_node(line, label=", ".join(map(str, stream.goods[-1].values)))
        for agent in range(n):
            tree.add_edge(line, (*line, agent), label=stream.names[agent])
            grow((*line, agent))

    grow(())
    return tree
