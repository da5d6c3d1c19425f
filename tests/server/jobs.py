"""Tasks for the workers' tests. A worker imports this module, so it stays light."""

import os
import sys
import time

import fairviz


def about(progress):
    print("a plug-in may print")
    return os.getpid(), set(sys.modules)


def endless(progress):
    while True:
        progress(0.5)
        time.sleep(0.01)


def deaf(path, progress):
    path.write_text(str(os.getpid()))
    progress(0.5)
    while True:
        time.sleep(1)


def die(progress):
    os._exit(1)


def fail(progress):
    raise KeyError("private")


def count_until(log, gate, progress):
    with log.open("a") as file:
        file.write("x")
    while not gate.exists():
        time.sleep(0.01)
    return "answer"


_hoard = []


def grow(progress):
    _hoard.append(b"x" * 50 * 2**20)
    return os.getpid()


def hoard_until(megabytes, log, gate):
    with log.open("a") as file:
        file.write("x")
    hoard = b"x" * megabytes * 2**20
    while not gate.exists():
        time.sleep(0.01)
    return hoard and "answer"


def refuse(log):
    with log.open("a") as file:
        file.write("x")
    raise fairviz.LimitError("too much")
