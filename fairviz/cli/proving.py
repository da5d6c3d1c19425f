"""`fairviz prove` and `fairviz verify`."""

import os
from argparse import Namespace
from pathlib import Path

from fairviz.base.errors import InputError, located
from fairviz.base.files import contents_of, save
from fairviz.base.limits import LIBRARY
from fairviz.cli.commands import print_json
from fairviz.cli.reading import say
from fairviz.importing.files.text import decode
from fairviz.proofs.certificates import certificate_text
from fairviz.proofs.checker import Flaw, parse
from fairviz.proofs.verdicts import Verification, prove, refusal, standing, verify


def _target(name: str) -> Path:
    """Checks the file to write to, before a search that may be long."""
    target = Path(name)
    if target.suffix.lower() != ".json":
        raise InputError(f"cannot write {name}: a certificate's name ends in .json")
    if not os.path.isdir(target.parent):
        raise InputError(f"cannot write {name}: there is no such folder")
    return target


def prove_for_ever(arguments: Namespace) -> None:
    target = None if arguments.to is None else _target(arguments.to)
    options = {key: getattr(arguments, key) for key in ("foresight", "measure", "moves")}
    proof = prove(arguments.high.split(","), **options)
    if target and proof.certificate:
        save(target, certificate_text(proof.certificate).encode())
    elif target:
        say(f"note: the verdict is unknown, so nothing was written to {target}")
    if not arguments.json:
        print(f"{proof.verdict.capitalize()}. {proof.explanation}\n", *standing(proof), sep="\n")
        return
    document = {
        "verdict": proof.verdict,
        "high": [str(each) for each in proof.high],
        "foresight": proof.foresight,
        "measure": arguments.measure,
        "is_general": proof.is_general,
        "theorem": proof.theorem,
        "moves": proof.moves,
        "explanation": proof.explanation,
        "standing": standing(proof),
    }
    print_json(document)


def _verification(data: bytes) -> Verification:
    LIBRARY.check_table(data.count(b"[") + data.count(b"{"), data.count(b","))
    try:
        return verify(parse(decode(data, None)[0]))
    except InputError:
        return refusal(Flaw("the file is not readable text"))
    except Flaw as flaw:
        return refusal(flaw)


def verify_file(arguments: Namespace) -> int:
    with located(arguments.file):
        found = _verification(contents_of(arguments.file))
    if arguments.json:
        print_json(vars(found))
    elif found:
        print(f"Right. {found.explanation}")
    else:
        say(f"fairviz: {arguments.file}: {found.explanation}")
    return 0 if found else 1
