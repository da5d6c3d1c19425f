"""What a visitor sends is bounded before it is parsed, and the largest real things still fit."""

import base64
import io
import json
import random
import tomllib
import zipfile
import zlib
from collections import Counter

import pytest

import fairviz
from fairviz.base.limits import DASHBOARD
from fairviz.importing.files.json_text import parse_json
from fairviz.importing.files.workbook import read_workbook
from fairviz.lessons.describing import describe
from fairviz.lessons.loading import document_in, parse_lesson
from fairviz.lessons.quota import MOST_LESSON_BYTES, Quota
from fairviz.lessons.uploads import UPLOADED, lesson_at, packed_lesson
from fairviz.proofs import checker
from fairviz.scene.links import parameters_in
from fairviz.scene.packing import pack, unpack
from fairviz.scene.parameters import PATHS, scene_of
from fairviz.scene.parts import Learn
from tests.importing.workbooks import ods_file
from tests.support import CASES, workbook

PIECES = [
    *"[]{}.,=#\"'\\\n -_0", '"""', "'''", "a.", "1e999", "nan", "-1", "0x" + "f" * 4000, "true",
    "[[screens]]\n", "1979-05-27", "{agents}", "9" * 40, "é", "\\u0000", "null",
]  # fmt: skip


def mutated(text, draws):
    for _ in range(draws.randint(1, 2)):
        at = draws.randint(0, len(text))
        again = text[draws.randint(0, len(text)) :][:20]
        text = text[:at] + draws.choice([*PIECES, "", again]) + text[at + draws.randint(0, 3) :]
    return text


def outcomes(read, texts, refusal=fairviz.InputError):
    seen = Counter()
    for text in texts:
        try:
            read(text)
            seen["read"] += 1
        except refusal:
            seen["refused"] += 1
    return seen


def depth(value):
    inner = value.values() if isinstance(value, dict) else value
    return 1 + max(map(depth, inner), default=0) if isinstance(value, dict | list) else 0


def as_link(text):
    """Any text, packed as a stream or a lesson is."""
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


# Lessons.


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a." * 2000 + "a=1", "line 1: a dotted key is past the limit of 16 parts"),
        ("\n[" + '"a" . ' * 2000 + "a]", "line 2: a dotted key"),
        ("x = {" + "'a'." * 2000 + "a=1}", "a dotted key"),
        ('x = """a""""\n' + "a." * 2000 + "a=1", "line 2: a dotted key"),
        ("x = " + "[" * 17 + "]" * 17, "nests too deeply"),
        ("title = 0x" + "f" * 5000 + "\n[[screens]]", "a key or number is past the limit"),
    ],
    ids=["key", "table", "inline", "after a string", "lists", "number"],
)
def test_a_lesson_of_a_costly_shape_is_refused_unparsed(text, message, monkeypatch):
    monkeypatch.setattr(tomllib, "loads", lambda _: pytest.fail("it was parsed"))
    with pytest.raises(fairviz.LimitError, match=message):
        lesson_at(Learn(lesson=UPLOADED, file=packed_lesson(text)))


def test_a_large_file_of_short_keys_is_refused_unparsed(monkeypatch):
    monkeypatch.setattr(tomllib, "loads", lambda _: pytest.fail("it was parsed"))
    with pytest.raises(fairviz.LimitError, match="keys and values"):
        parse_lesson("".join(f"k{k}.a.a.a=1\n" for k in range(40_000)), "", Quota())


def test_a_lesson_that_unpacks_to_too_much_is_told_so():
    with pytest.raises(fairviz.LimitError, match="limited to 200 KB"):
        lesson_at(Learn(lesson=UPLOADED, file=as_link("#" * 200_001)))


def toml_string(draws):
    pieces = [*"[{.#=,a", "." * 20, "[" * 20]
    quote = draws.choice(['"', "'", '"""', "'''"])
    pieces += ["\\\\", '\\"', "'"] if quote[0] == '"' else ["\\", '"']
    pieces += ["\n", quote[0], quote[:2]] if len(quote) == 3 else []
    return quote + "".join(draws.choices(pieces, k=draws.randint(0, 6))) + quote


def test_toml_is_refused_for_its_real_shape_and_never_for_its_strings():
    draws, tried = random.Random(1), 0
    for _ in range(1000):
        first, second = toml_string(draws), toml_string(draws)
        head = f"screens = [1] # {toml_string(draws)!r}\nx = {{ y = [{first}, {second}], "
        try:
            if depth(tomllib.loads(f"{head}z = 1 }}")) != 3:
                continue
        except tomllib.TOMLDecodeError:
            continue
        tried += 1
        assert document_in(f"{head}{'z.' * 15}z = 1 }}")
        with pytest.raises(fairviz.LimitError, match="dotted key"):
            document_in(f"{head}{'z.' * 16}z = 1 }}")
    assert tried > 600


@pytest.mark.slow
@pytest.mark.parametrize("value", ["1", "1.5"])
def test_the_densest_lesson_of_the_largest_size_opens(value):
    head = "[[screens]]\n[streams.s]\nvalues.Ada=["
    count = (MOST_LESSON_BYTES - len(head) - 1) // (len(value) + 1)
    text = head + f"{value}," * count + "]"
    assert MOST_LESSON_BYTES - 5 < len(text) <= MOST_LESSON_BYTES
    assert len(lesson_at(Learn(lesson=UPLOADED, file=packed_lesson(text))).screens) == 1


@pytest.mark.parametrize("name", ["released-lesson.toml", "released-lecture.toml"])
def test_fuzzed_lessons_open_or_give_our_own_error(name):
    draws, text = random.Random(2), (CASES / name).read_text(encoding="utf-8")
    places = (Learn(lesson=UPLOADED, file=as_link(mutated(text, draws))) for _ in range(120))
    seen = outcomes(lesson_at, places)
    assert min(seen["read"], seen["refused"]) > 15


# Links and scenes.


def test_a_link_is_not_repaired_as_a_file_is():
    text = '{"agents":[["Ada","1","5"]],"goods":[""],"rows":[[1]]%s}'
    assert unpack(as_link(text % ""), DASHBOARD)[0] == fairviz.Stream.from_pattern("H")
    for slip in (",", "/* a comment */"):
        with pytest.raises(fairviz.InputError, match="cut short or damaged"):
            unpack(as_link(text % slip), DASHBOARD)


@pytest.mark.parametrize("item", ["12", '"ab"', "[]"])
def test_a_link_with_more_entries_than_any_stream_is_refused_unparsed(item):
    link = as_link('{"agents":[],"goods":[' + f"{item}," * 450_000 + "1]}")
    with pytest.raises(fairviz.LimitError, match="more entries than any stream"):
        unpack(link, DASHBOARD)


@pytest.mark.slow
@pytest.mark.parametrize("agents", [1, 50])
def test_the_largest_link_that_can_be_written_opens(agents):
    """Every value differs, every name looks like JSON, and the recipients are chosen by hand."""
    goods = DASHBOARD.cells // agents
    stream = fairviz.Stream(
        [fairviz.Agent(f'[{{"{i}\\', 10**29, 0) for i in range(agents)],
        (
            fairviz.Good(f'{t}\\",[{{' + ",[" * 40, [10**28 + t * 50 + i for i in range(agents)])
            for t in range(goods)
        ),
    )
    choices = (agents - 1,) * goods
    assert unpack(pack(stream, choices), DASHBOARD) == (stream, choices)


def test_a_parameter_with_endless_items_is_refused():
    with pytest.raises(fairviz.LimitError, match=r"duel\.moves is past the limit of 20,000 items"):
        scene_of({"duel.moves": "0_" * 20_000 + "0"}, unpack)


def test_fuzzed_scenes_open_or_give_our_own_error():
    draws, packed = random.Random(3), pack(fairviz.example("tight"))
    words = [
        "0", "1", "3", "2/3", "0_1", "HL_LH", "~", "endless", "attack", "own-choices",
        "cell-0-1-H_remove-2", "values-1-9-2_give-1-2", "set-jump-2_move-1-3_add-9", packed,
    ]  # fmt: skip

    def text():
        word = draws.choice(words)
        return mutated(word, draws) if draws.random() < 0.4 else word

    def read(query):
        page = draws.choice(["explore", "build", "play", "compare", "learn"])
        scene = scene_of(parameters_in(query, page), lambda each: unpack(each, DASHBOARD))
        assert describe(scene)
        assert scene.moment.step <= len(scene.changed_stream.goods)

    start = {"v": "2", "algorithm": "deferred-priority", "s": packed}
    paths = [*PATHS, *["changes", "s", "v", "learn.file", "learn.lesson", "play.view"] * 5]
    queries = (start | {path: text() for path in draws.sample(paths, 3)} for _ in range(2000))
    seen = outcomes(read, queries)
    assert min(seen["read"], seen["refused"]) > 100


# JSON and certificates.


def test_json_is_refused_for_its_real_depth_and_never_for_its_strings():
    draws = random.Random(4)
    for _ in range(20):
        levels, document = draws.choice([99, 100, 101]), "x"
        for _ in range(levels):
            text = "".join(draws.choices('[]{}"\\,', k=draws.choice([3, 3, 1500])))
            document = {text: document} if draws.random() < 0.5 else [text, document]
        if levels <= 100:
            assert parse_json(json.dumps(document), DASHBOARD)
            assert checker.parse(json.dumps(document)) == document
            continue
        with pytest.raises(fairviz.LimitError, match="nested too deeply"):
            parse_json(json.dumps(document), DASHBOARD)
        with pytest.raises(checker.Flaw, match="very deep nesting"):
            checker.parse(json.dumps(document))


@pytest.mark.parametrize("verdict", ["kept", "lost"])
def test_fuzzed_certificates_pass_or_have_a_flaw(verdict):
    draws = random.Random(5)
    text = (CASES / f"released-certificate-{verdict}.json").read_text(encoding="utf-8")
    texts = (mutated(text, draws) for _ in range(400))
    seen = outcomes(lambda each: checker.check(checker.parse(each)), texts, checker.Flaw)
    assert 0 < seen["read"] < seen["refused"]


# Workbooks.


def changed_workbook(part, change):
    source = zipfile.ZipFile(io.BytesIO(workbook(Sheet=[["agent", "tea"], ["Ada", 1]])))
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            text = source.read(name).decode()
            target.writestr(name, change(text) if name.endswith(part) else text)
    return data.getvalue()


ATTRIBUTES = "".join(f' a{k}=""' for k in range(150_000))
WORKBOOKS = {
    "xlsx tag": lambda: changed_workbook(
        "sheet1.xml", lambda xml: xml.replace("<sheetData", "<sheetData" + ATTRIBUTES)
    ),
    "ods tag": lambda: ods_file(f"<a{ATTRIBUTES}/>"),
    "xlsx deeply": lambda: changed_workbook(
        "sheet1.xml", lambda xml: xml.replace("<sheetD", "<a>" * 500 + "</a>" * 500 + "<sheetD")
    ),
}


@pytest.mark.parametrize("name", WORKBOOKS)
def test_a_workbook_of_a_costly_shape_is_refused(name):
    with pytest.raises(fairviz.LimitError, match=name.split()[1]):
        read_workbook(WORKBOOKS[name](), None, DASHBOARD)


def test_a_part_that_stands_for_many_sheets_is_not_parsed_for_each(monkeypatch):
    def repeat(xml):
        sheet = xml[xml.index("<sheet ") : xml.index("</sheets>")]
        return xml.replace(sheet, sheet * 500)

    data, opened, real = changed_workbook("workbook.xml", repeat), Counter(), zipfile.ZipFile.open

    def counting(archive, name, *more, **options):
        opened[str(name)] += 1
        return real(archive, name, *more, **options)

    monkeypatch.setattr(zipfile.ZipFile, "open", counting)
    with pytest.raises(fairviz.InputError, match="not a readable"):
        read_workbook(data, None, DASHBOARD)
    assert max(opened.values()) <= 10
