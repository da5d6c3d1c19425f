"""Holds the algorithms, one to a file. Importing a file registers its algorithm.

The built-in ones are imported here. `plugins.load_added_files` imports any other file in this
folder once `fairviz` is complete, so that such a file can use the public API.
"""

from fairviz.allocators import (  # noqa: F401
    backward_matching,
    balanced_like,
    claim_balancing,
    deferred_priority,
    envy_balancing,
    greedy_envy,
    greedy_welfare,
    keep_half,
    naive_matching,
    needy_first,
    pair_splitting,
    priority_matching,
    round_robin,
    safe_table,
    uniform_random,
)
