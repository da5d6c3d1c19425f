"""A queue for tests, whose own process is far larger than a server and so always looks crowded."""

from functools import partial
from math import inf

from fairviz.server.workers import pool

Pool = partial(pool.Pool, bytes_crowded=inf)
