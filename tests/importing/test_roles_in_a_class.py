"""What a class's forms and sheets hold besides its preferences. Every file here is made up."""

import random
from io import StringIO

import pandas as pd
import pytest

from tests.importing.advice import advised
from tests.support import load, rows_of

GOODS = ["kite", "lamp", "drum", "vase", "sled"]
DRAWS = random.Random(5)
ROWS = {
    f"{given} {family}": DRAWS.choices(range(1, 6), k=len(GOODS))
    for given in ("Ines", "Omar", "Tova", "Ugo")
    for family in ("Berg", "Cruz", "Diaz")
}
FRAME = pd.DataFrame(ROWS, GOODS).T.rename_axis("Kuka")
LINES = FRAME.to_csv().splitlines()


def beside(**columns):
    return FRAME.assign(**columns).to_csv()


def form(heading="Kuka", late=(), **columns):
    """A form's export. `late` is an earlier answer, from someone who answered again."""
    frame = FRAME.assign(**columns).rename_axis(heading).reset_index()
    frame = pd.concat([pd.DataFrame([late], columns=frame.columns), frame]) if late else frame
    frame.insert(0, "Aikaleima", [f"2026-03-01 09:{k + 10}:07" for k in range(len(frame))])
    return frame.to_csv(index=False)


def lines(*parts):
    return "\n".join(parts)


def summed(label, rows):
    return ",".join([label, *map(str, FRAME[rows].sum())])


WITH_MEANS = FRAME.assign(All=FRAME.mean(axis=1)).astype(float)
WITH_MEANS.loc["All"] = WITH_MEANS.mean()
SURE = {
    "R's header, one cell short": FRAME.to_csv(sep=" ", index_label=False),
    "means both ways": WITH_MEANS.to_csv(),
    "subtotals": lines(
        *LINES[:7], summed("Välisumma", slice(6)), *LINES[7:], summed("Välisumma", slice(6, 12))
    ),
    "numbered columns": lines(LINES[0], "1,2,3,4,5,6", *LINES[1:]),
    "logins beside names": beside(**{"Login name": [f"u{k}" for k in range(12)]}),
    "a partner's name": form(**{"Nome del compagno": [*ROWS][1:] + [*ROWS][:1]}),
    "names beside a response's code": form(ResponseId=[f"R_x{k}" for k in range(12)]),
    "a quiz's points": form(**{f"Pisteet - {good}": 0 for good in GOODS}, **{"Total score": 0}),
    "a quiz's scores": form(**{f"{each} [Score]": "-- / 0" for each in ("Kuka", *GOODS)}),
    "a code for a name": FRAME.reset_index(names="Antwort-ID")
    .assign(Beendet=1)[["Beendet", "Antwort-ID", *GOODS]]
    .to_csv(index=False),
    "a long form with its values first": FRAME.stack()
    .rename_axis(["Kuka", "Mikä"])
    .reset_index(name="Arvo")[["Arvo", "Kuka", "Mikä"]]
    .to_csv(index=False),
    "a long form with addresses": lines(
        "paper,first,last,email,preference",
        *(
            f"{good},{name.replace(' ', ',')},{k}@example.org,{value}"
            for k, (name, row) in enumerate(ROWS.items())
            for good, value in zip(GOODS, row, strict=True)
        ),
    ),
}
UNDECIDABLE = {
    "a code": beside(sukupuoli=[1, 2, 2] * 4),
    "a flag and a constant": beside(valmis=[0, 1, 1] * 4, sivu=3),
    "a weight": beside(paino=[round(DRAWS.uniform(0.5, 2), 4) for _ in ROWS]),
    "a phrase among people": lines(*LINES, "Annosten määrä,4,5,3,5,4"),
    "a word among people": lines(*LINES, "Annoksia,4,5,3,5,4"),
    "an example": lines(LINES[0], "e.g. Jo Bloggs,5,4,3,2,1", *LINES[1:]),
}
DOUBTED = {
    "a second answer": form(late=["Ines Berg", 1, 1, 1, 1, 1]),
    "a second answer in small letters": form(late=["Omar Cruz", 1, 1, 1, 1, 1])
    .replace("Omar Cruz", "omar cruz")
    .replace("omar cruz", "Omar Cruz", 1),
    "a preview": form(late=["test", 1, 1, 1, 1, 1, "preview"], DistributionChannel="anonymous"),
    "another question on the same scale": FRAME.add_prefix("How much would you like a ")
    .add_suffix("?")
    .assign(**{"How sure are you of your answers?": [1, 3, 4, 5] * 3})
    .to_csv(),
    "a long form with its goods first": FRAME.stack()
    .rename_axis(["Kuka", "Mikä"])
    .reset_index(name="Arvo")
    .assign(Päivä="2026-03-01")[["Mikä", "Kuka", "Arvo", "Päivä"]]
    .to_csv(index=False),
}


@pytest.mark.parametrize("name", SURE | DOUBTED)
def test_only_the_ratings_are_read(name):
    stream, stops = advised((SURE | DOUBTED)[name])
    assert (rows_of(stream), [good.name for good in stream.goods]) == (ROWS, GOODS)
    assert stops == ["stop"] * (name in DOUBTED)


@pytest.mark.parametrize("name", UNDECIDABLE)
def test_a_line_on_the_goods_own_scale_is_read_as_it_stands(name):
    stream, whole = (
        load(UNDECIDABLE[name])[0],
        pd.read_csv(StringIO(UNDECIDABLE[name]), index_col=0),
    )
    assert (stream.names, [good.name for good in stream.goods]) == (tuple(whole.index), [*whole])


def test_a_tally_before_the_goods_gets_a_warning():
    stream, steps = advised(FRAME.assign(Yht=FRAME.sum(axis=1))[["Yht", *GOODS]].to_csv())
    assert (rows_of(stream), steps) == (ROWS, ["warning"])


def test_an_unnamed_last_column_is_not_taken_for_a_short_header():
    stream, _ = load(lines(LINES[0].removesuffix("sled"), *LINES[1:]))
    assert (rows_of(stream), stream.goods[0].name) == (ROWS, "kite")


def test_codes_under_a_merged_heading_name_the_goods():
    stream, _ = load(lines("Kuka,Näyte,,,,", ",372,518,946,105,683", *LINES[1:]))
    assert (rows_of(stream), stream.goods[1].name) == (ROWS, "518")


def test_time_slots_down_the_side_are_goods():
    stream, _ = load("日程,Ines,Omar\n5/12 19:00,○,×\n5/13 19:00,△,○\n5/15 18:30,×,○")
    assert rows_of(stream) == {"Ines": [5, 3, 1], "Omar": [1, 5, 5]}


ORDERS = {name: DRAWS.sample(GOODS, len(GOODS)) for name in ROWS}


@pytest.mark.parametrize(
    "headings", ["Ykkönen,Kakkonen,Kolmonen", "Tri [Classement 1],Tri [Classement 2],Tri [Rang 3]"]
)
def test_a_class_or_a_page_number_is_not_a_choice(headings):
    rows = (f"{name},8{'AB'[k % 2]},1,{','.join(ORDERS[name][:3])}" for k, name in enumerate(ROWS))
    stream, _ = advised(lines(f"Kuka,Luokka,Sivu,{headings}", *rows))
    for agent, order in enumerate(ORDERS.values()):
        values = {good.name: good.values[agent] for good in stream.goods}
        assert values == dict(zip(order, (3, 2, 1, 0, 0), strict=True))


@pytest.mark.parametrize("place", ["{}位", "{}º"])
def test_places_in_other_languages_are_ranks(place):
    ranks = {name: [order.index(good) + 1 for good in GOODS] for name, order in ORDERS.items()}
    rows = (",".join([name, *map(place.format, row)]) for name, row in ranks.items())
    expected = {name: [6 - rank for rank in row] for name, row in ranks.items()}
    assert rows_of(load(lines(LINES[0], *rows))[0]) == expected


def test_a_choice_beside_an_identifying_number():
    picks = ["kite", "lamp", "Not answered yet"] * 4
    rows = (f"{name},{22450 + 7 * k},{picks[k]}" for k, name in enumerate(ROWS))
    stream, notes = load(lines("Kuka,Tunnus,Valinta", *rows))
    assert list(rows_of(stream).values())[:3] == [[5, 1], [1, 5], [1, 1]]
    assert '"Not answered yet" is not a good' in notes


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("n=2 m=3\n1 2 4\n5 5 1", {"Agent 1": [1, 2, 4], "Agent 2": [5, 5, 1]}),
        ("Kuka,a,b\nAda,?,✓\nBo,✓,✗", {"Ada": [3, 5], "Bo": [5, 1]}),
        (",4.5.2026,4.5.2026\n,8 Uhr,9 Uhr\nAda,Ja,Nein\nBo,Ja,Ja", {"Ada": [5, 1], "Bo": [5, 5]}),
        (
            ";Участник 1;Участник 2\nТовар 1;9;4\nТовар 2;7;4",
            {"Участник 1": [9, 7], "Участник 2": [4, 4]},
        ),
        ("Mitä?;Imię\ntea, jam;Ada\ntea;Bo", {"Ada": [5, 5], "Bo": [5, 1]}),
        (
            "Kuka,Rank [a],Rank [b],Rank [c]\nAda,1,3,2\nBo,3,1,2\nCy,1,3,2",
            {"Ada": [3, 1, 2], "Bo": [1, 3, 2], "Cy": [3, 1, 2]},
        ),
        (
            "Kuka,a,b,c,Kesto\nAda,1,4,2,369\nBo,3,1,5,212\nCy,5,3,3,745",
            {"Ada": [1, 4, 2], "Bo": [3, 1, 5], "Cy": [5, 3, 3]},
        ),
    ],
)
def test_small_files_in_other_wording(text, rows):
    assert rows_of(advised(text)[0]) == rows


def test_a_classs_ratings_are_read_as_they_stand():
    """Some goods are liked by nearly all, and some by nearly none."""
    draws = random.Random(8)
    for _ in range(300):
        least, most = draws.choice([(1, 5), (0, 10), (1, 7), (0, 1), (0, 3)])
        means = [draws.uniform(least, most) for _ in GOODS]
        rows = {
            name: [min(most, max(least, round(draws.gauss(m, (most - least) / 4)))) for m in means]
            for name in ROWS
        }
        assert rows_of(load(pd.DataFrame(rows, GOODS).T.to_csv())[0]) == rows


def test_merging_an_agents_rows_keeps_the_note_on_what_is_no_good():
    ticks = ["Roy,Ada,kite", "Roy,Ada,lamp", "Ly,Bo,lamp", "Wu,Cy,Not answered yet"]
    stream, notes = load(lines("Last name,First name,Choice", *ticks))
    assert rows_of(stream) == {"Ada Roy": [5, 5], "Bo Ly": [1, 5], "Cy Wu": [1, 1]}
    assert "taken as one agent's" in notes
    assert '"Not answered yet" is not a good' in notes
